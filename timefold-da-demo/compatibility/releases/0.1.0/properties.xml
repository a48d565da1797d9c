<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>io.github.timefoldda.compatibility.Round</solutionClass>
  <entityClass>io.github.timefoldda.compatibility.Round$Van</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.github.timefoldda.compatibility.Round$Rules</constraintProviderClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="polishEffort" value="0.2"/>
      <property name="polishTime" value="none"/>
      <property name="threadCount" value="1"/>
      <property name="velocity" value="auto"/>
      <property name="preset" value="default"/>
      <property name="windowDistance" value="window"/>
      <property name="clusterCount" value="7"/>
      <property name="location" value="location"/>
      <property name="x" value="x"/>
      <property name="y" value="y"/>
      <property name="travel" value="drivingTimeTo"/>
      <property name="travelTime" value="drivingTimeTo"/>
      <property name="timeUnit" value="seconds"/>
      <property name="travelTimeUnit" value="seconds"/>
      <property name="depot" value="homeLocation"/>
      <property name="demand" value="demand"/>
      <property name="capacity" value="capacity"/>
      <property name="readyTime" value="minStartTime"/>
      <property name="dueTime" value="maxEndTime"/>
      <property name="dueTimeBounds" value="end"/>
      <property name="serviceTime" value="serviceDuration"/>
      <property name="shiftStart" value="departureTime"/>
      <property name="shiftEnd" value="none"/>
      <property name="flexibleDeparture" value="false"/>
      <property name="threadSafe" value="true"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch/>
</solver>
