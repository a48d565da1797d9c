<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.acme.rides.Timetable</solutionClass>
  <entityClass>org.acme.rides.Minibus</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.acme.rides.TimetableConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <constructionHeuristic>
    <termination>
      <stepCountLimit>0</stepCountLimit>
    </termination>
  </constructionHeuristic>
  <customPhase>
    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
    <customProperties>
      <property name="order" value="booking"/>
      <property name="isPickup" value="role"/>
      <property name="demand" value="booking.passengers"/>
      <property name="capacity" value="seats"/>
      <property name="maxRideTime" value="booking.longestRide"/>
    </customProperties>
  </customPhase>
  <localSearch>
    <termination>
      <moveCountLimit>5000</moveCountLimit>
    </termination>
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
