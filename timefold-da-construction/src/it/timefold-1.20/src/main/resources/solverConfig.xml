<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.acme.dairy.Round</solutionClass>
  <entityClass>org.acme.dairy.Tanker</entityClass>
  <entityClass>org.acme.dairy.Farm</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.acme.dairy.RoundConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <constructionHeuristic>
    <termination>
      <stepCountLimit>0</stepCountLimit>
    </termination>
  </constructionHeuristic>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="location" value="gate"/>
      <property name="x" value="east"/>
      <property name="y" value="north"/>
      <property name="travel" value="minutesTo"/>
      <property name="depot" value="dairy"/>
      <property name="demand" value="litres"/>
      <property name="capacity" value="tankLitres"/>
      <property name="readyTime" value="milkedAt"/>
      <property name="dueTime" value="soursAt"/>
      <property name="dueTimeBounds" value="start"/>
      <property name="serviceTime" value="pumping"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <termination>
      <moveCountLimit>5000</moveCountLimit>
    </termination>
    <localSearchType>HILL_CLIMBING</localSearchType>
    <unionMoveSelector>
      <moveIteratorFactory>
        <fixedProbabilityWeight>0.02</fixedProbabilityWeight>
        <moveIteratorFactoryClass>io.github.timefoldda.DaMoves</moveIteratorFactoryClass>
      </moveIteratorFactory>
      <listChangeMoveSelector/>
      <listSwapMoveSelector/>
      <kOptListMoveSelector/>
    </unionMoveSelector>
  </localSearch>
</solver>
