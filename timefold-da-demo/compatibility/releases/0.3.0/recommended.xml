<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>io.github.timefoldda.compatibility.Round</solutionClass>
  <entityClass>io.github.timefoldda.compatibility.Round$Van</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.github.timefoldda.compatibility.Round$Rules</constraintProviderClass>
  </scoreDirectorFactory>
  <constructionHeuristic>
    <termination><stepCountLimit>0</stepCountLimit></termination>
  </constructionHeuristic>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="polishEffort" value="0"/>
    </customProperties>
  </customPhase>
  <localSearch>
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
