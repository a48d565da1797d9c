<?xml version="1.0" encoding="UTF-8"?>
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>target/benchmarks</benchmarkDirectory>
  <warmUpSecondsSpentLimit>2</warmUpSecondsSpentLimit>
  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>org.acme.vending.Refill</solutionClass>
      <entityClass>org.acme.vending.Van</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>org.acme.vending.RefillConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination>
        <secondsSpentLimit>5</secondsSpentLimit>
      </termination>
    </solver>
  </inheritedSolverBenchmark>
  <solverBenchmark>
    <name>Default</name>
  </solverBenchmark>
  <solverBenchmark>
    <name>Deterministic annealing</name>
    <solver>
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
  </solverBenchmark>
</plannerBenchmark>
