<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <solverBenchmarkBluePrint>
    <solverBenchmarkBluePrintType>EVERY_LOCAL_SEARCH_TYPE</solverBenchmarkBluePrintType>
  </solverBenchmarkBluePrint>
</plannerBenchmark>
