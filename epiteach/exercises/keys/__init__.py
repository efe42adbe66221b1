"""A module for each chapter, whose `QUESTIONS` hold the answers and the usual slips.

Learners' copies of a notebook ask for a question by its number, so a number is never reused.
"""
