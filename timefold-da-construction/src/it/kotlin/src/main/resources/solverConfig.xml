<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.acme.meals.Lunch</solutionClass>
  <entityClass>org.acme.meals.Volunteer</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.acme.meals.LunchConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="location" value="door"/>
      <property name="travel" value="walkTo"/>
      <property name="depot" value="kitchen"/>
      <property name="demand" value="portions"/>
      <property name="capacity" value="trays"/>
      <property name="readyTime" value="slot.start"/>
      <property name="dueTime" value="slot.endInclusive"/>
      <property name="dueTimeBounds" value="start"/>
      <property name="serviceTime" value="chat"/>
      <property name="shiftStart" value="setsOff"/>
      <property name="maxDuration" value="stamina"/>
    </customProperties>
  </customPhase>
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>5000</moveCountLimit>
    </termination>
  </localSearch>
</solver>
