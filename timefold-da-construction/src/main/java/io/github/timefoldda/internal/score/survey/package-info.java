/** Works out what a model means where its user has not said it: types give the candidates, and trial scores choose. */
@NullMarked
package io.github.timefoldda.internal.score.survey;

import org.jspecify.annotations.NullMarked;
