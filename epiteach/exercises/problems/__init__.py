"""Practice problems made to order.

A topic is a function from `Dice` to a `Draft`, listed in `topics.py`. A lecturer may have set any
seed, so never change what an existing topic draws, or its slips (which decide the redraws).
"""
