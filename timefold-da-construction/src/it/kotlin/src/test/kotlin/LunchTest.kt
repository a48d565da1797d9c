package org.acme.meals

import ai.timefold.solver.core.api.solver.SolverFactory
import ai.timefold.solver.core.config.solver.SolverConfig
import java.time.LocalTime
import kotlin.random.Random
import kotlin.time.Duration.Companion.minutes
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class LunchTest {

    @Test
    fun beatsTheDefault() {
        val config = SolverConfig.createFromXmlResource("solverConfig.xml")
        val phases = config.phaseConfigList!!

        // Our phase alone, so that no later phase can make up for a misread duration.
        val ours = solve(config.copyConfig().withPhaseList(phases.take(1)))
        val theirs = solve(config.copyConfig().withPhaseList(phases.drop(1)))

        assertThat(ours.volunteers.flatMap { it.meals }).hasSize(100)
        assertThat(ours.volunteers.first().meals).isEmpty()
        assertThat(ours.score!!.hardScore()).isZero()
        assertThat(ours.score!! > theirs.score!!).`as`("%s beats %s", ours.score, theirs.score).isTrue()
    }

    private fun solve(config: SolverConfig): Lunch {
        val random = Random(5)
        val meals = List(100) {
            val from = LocalTime.of(11, 30).plusMinutes(30L * random.nextInt(4))
            Meal(Door(random.nextInt(1200), random.nextInt(1200)), 1 + random.nextInt(2), from..from.plusHours(1), 5.minutes)
        }
        val volunteers = List(18) { Volunteer(Door(600, 500), 16, LocalTime.of(11, 0)) }
        volunteers.first().isOffToday = true
        return SolverFactory.create<Lunch>(config).buildSolver().solve(Lunch(volunteers, meals))
    }
}
