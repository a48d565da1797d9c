<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <solverBenchmark>
    <name>Default</name>
  </solverBenchmark>
  <solverBenchmark>
    <name>Deterministic annealing</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
      </customPhase>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
