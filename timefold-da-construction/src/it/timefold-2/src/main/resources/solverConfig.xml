<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.acme.routing.RoutePlan</solutionClass>
  <entityClass>org.acme.routing.Vehicle</entityClass>
  <entityClass>org.acme.routing.Visit</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.acme.routing.RouteConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhaseV2</customPhaseCommandClass>
  </customPhase>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>5000</moveCountLimit>
    </termination>
  </localSearch>
</solver>
