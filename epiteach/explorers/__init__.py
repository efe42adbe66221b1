"""The course's explorers, listed in `__init__.pyi`. Keywords set where the controls start."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
