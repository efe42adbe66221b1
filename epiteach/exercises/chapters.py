"""Check a learner's answer to an exercise in a chapter."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from ..interactive.feedback import Feedback
from ..interactive.questions import Question
from . import keys


def check(exercise: str, answer: Any) -> Feedback:
    """Say whether `answer` is right and, if it is one of the usual slips, which.

    >>> check("4.1", 0.36).correct
    True
    >>> check("4.1", 0.03).verdict
    'slip'
    """
    return question(str(exercise)).check(answer)


def question(exercise: str) -> Question:
    """The question with this number, such as "4.1"."""
    module = f"chapter_{exercise.partition('.')[0]:0>2}"
    if module not in {found.name for found in iter_modules(keys.__path__)}:
        raise ValueError(f'There is no exercise {exercise!r}. Give its number, such as "4.1".')
    questions: dict[str, Question] = import_module(f"{keys.__name__}.{module}").QUESTIONS
    if exercise not in questions:
        raise ValueError(
            f"There is no exercise {exercise!r}. That chapter has {', '.join(questions)}."
        )
    return questions[exercise]
