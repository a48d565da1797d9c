<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>io.github.timefoldda.compatibility.Round</solutionClass>
  <entityClass>io.github.timefoldda.compatibility.Round$Van</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.github.timefoldda.compatibility.Round$Rules</constraintProviderClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
  </customPhase>
  <constructionHeuristic/>
  <localSearch/>
</solver>
