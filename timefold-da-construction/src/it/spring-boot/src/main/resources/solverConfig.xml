<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="adapterClass" value="org.acme.courier.DispatchAdapter"/>
      <property name="threadCount" value="2"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>5000</moveCountLimit>
    </termination>
  </localSearch>
</solver>
