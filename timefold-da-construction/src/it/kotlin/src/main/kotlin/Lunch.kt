package org.acme.meals

import ai.timefold.solver.core.api.domain.entity.PlanningEntity
import ai.timefold.solver.core.api.domain.entity.PlanningPin
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty
import ai.timefold.solver.core.api.domain.solution.PlanningScore
import ai.timefold.solver.core.api.domain.solution.PlanningSolution
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore
import ai.timefold.solver.core.api.score.stream.ConstraintFactory
import ai.timefold.solver.core.api.score.stream.ConstraintProvider
import java.time.LocalTime
import kotlin.math.abs
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

data class Door(val x: Int, val y: Int) {
    fun walkTo(other: Door): Duration = (abs(x - other.x) + abs(y - other.y)).seconds
}

class Meal(val door: Door, internal val portions: Int, val slot: ClosedRange<LocalTime>, val chat: Duration?)

@PlanningEntity
class Volunteer(val kitchen: Door = Door(0, 0), val trays: Int = 0, val setsOff: LocalTime = LocalTime.NOON) {
    val stamina: Duration get() = (4 * 3600).seconds

    @PlanningListVariable
    var meals: MutableList<Meal> = mutableListOf()

    @PlanningPin
    var isOffToday = false

    fun lateSeconds(): Int {
        var time = setsOff.toSecondOfDay()
        var here = kitchen
        return meals.sumOf { meal ->
            val ringsAt = maxOf(time + here.walkTo(meal.door).inWholeSeconds.toInt(), meal.slot.start.toSecondOfDay())
            time = ringsAt + (meal.chat?.inWholeSeconds ?: 0).toInt()
            here = meal.door
            maxOf(0, ringsAt - meal.slot.endInclusive.toSecondOfDay())
        }
    }

    fun walkingSeconds() =
        (listOf(kitchen) + meals.map { it.door } + kitchen).zipWithNext(Door::walkTo).sumOf { it.inWholeSeconds }.toInt()
}

@PlanningSolution
class Lunch(
    @get:PlanningEntityCollectionProperty var volunteers: List<Volunteer> = listOf(),
    @get:ProblemFactCollectionProperty @get:ValueRangeProvider var meals: List<Meal> = listOf(),
    @get:PlanningScore var score: HardSoftScore? = null,
)

class LunchConstraints : ConstraintProvider {
    override fun defineConstraints(factory: ConstraintFactory) = arrayOf(
        factory.forEach(Volunteer::class.java)
            .penalize(HardSoftScore.ONE_HARD) { maxOf(0, it.meals.sumOf(Meal::portions) - it.trays) }
            .asConstraint("trays"),
        factory.forEach(Volunteer::class.java).penalize(HardSoftScore.ONE_HARD) { it.lateSeconds() }.asConstraint("cold"),
        factory.forEach(Volunteer::class.java).penalize(HardSoftScore.ONE_SOFT) { it.walkingSeconds() }.asConstraint("walk"),
    )
}
