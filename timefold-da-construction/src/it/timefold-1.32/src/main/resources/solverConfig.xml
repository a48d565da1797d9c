<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.acme.service.Roster</solutionClass>
  <entityClass>org.acme.service.Technician</entityClass>
  <entityClass>org.acme.service.Ticket</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.acme.service.RosterConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <constructionHeuristic>
    <termination>
      <stepCountLimit>0</stepCountLimit>
    </termination>
  </constructionHeuristic>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="adapterClass" value="org.acme.service.RosterAdapter"/>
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
