<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="location" value="order.kerb"/>
      <property name="travel" value="legTo.metres"/>
      <property name="travelTime" value="legTo.duration"/>
      <property name="depot" value="yard"/>
      <property name="demand" value="order.kilos,order.litres"/>
      <property name="capacity" value="payload,bodyLitres"/>
      <property name="readyTime" value="order.outFrom"/>
      <property name="dueTime" value="order.clearBy"/>
      <property name="dueTimeBounds" value="end"/>
      <property name="serviceTime" value="order.lifting"/>
      <property name="shiftStart" value="rollsOut"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>5000</moveCountLimit>
    </termination>
  </localSearch>
</solver>
