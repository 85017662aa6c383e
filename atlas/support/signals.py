"""Starting processes that Ctrl-C cannot reach before they are ready to ignore it."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

_STOPS = (signal.SIGINT, signal.SIGTERM)


@contextmanager
def stops_put_off() -> Iterator[None]:
    """Answer a signal only after the block. A process started in it begins deaf to signals."""
    received: list[int] = []
    with ExitStack() as undo:
        # The mask below holds for one thread, and a library may have started others.
        if threading.current_thread() is threading.main_thread():
            for stop in _STOPS:
                handler = signal.signal(stop, lambda number, _: received.append(number))
                undo.callback(signal.signal, stop, handler)
        if sys.platform == "win32":  # It has no mask, and drops a Ctrl-C in the block.
            import ctypes

            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
            undo.callback(ctypes.windll.kernel32.SetConsoleCtrlHandler, None, False)
        else:
            mask = signal.pthread_sigmask(signal.SIG_BLOCK, _STOPS)
            undo.callback(signal.pthread_sigmask, signal.SIG_SETMASK, mask)
        yield
    for number in received:
        signal.raise_signal(number)


def leave_ctrl_c_to_parent() -> None:
    """The first step of a process that was started under `stops_put_off`."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOPS)
