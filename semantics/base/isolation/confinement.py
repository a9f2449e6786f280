"""What a child asks of the operating system, to restrain itself.

`exit_with_parent` has the system call a C function, since an engine may hold the interpreter's lock for ever.
"""

import ctypes
import os
import sys

if sys.platform == "win32":
    import _winapi

    _NO_ERROR_DIALOGS = 0x0003
    _WT_EXECUTEONLYONCE = 0x0008

    def crash_quietly() -> None:
        ctypes.windll.kernel32.SetErrorMode(_NO_ERROR_DIALOGS)

    def forbid_new_files_and_sockets() -> None:
        """Windows has no such switch for a running process."""

    def exit_with_parent(lifeline: int) -> None:
        """`lifeline` is the parent's process id."""
        kernel = ctypes.windll.kernel32
        parent = ctypes.c_void_p(_winapi.OpenProcess(_winapi.SYNCHRONIZE, False, lifeline))
        registration, forever = ctypes.byref(ctypes.c_void_p()), ctypes.c_uint32(_winapi.INFINITE)
        kernel.RegisterWaitForSingleObject(registration, parent, kernel.ExitProcess, None, forever, _WT_EXECUTEONLYONCE)

else:
    import fcntl
    import resource
    import signal
    from contextlib import suppress

    def crash_quietly() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    def forbid_new_files_and_sockets() -> None:
        resource.setrlimit(resource.RLIMIT_NOFILE, (0, 0))

    def exit_with_parent(lifeline: int) -> None:
        """`lifeline` is a pipe that the parent holds open and never writes to, so SIGIO means that it has closed."""
        c_library = ctypes.CDLL(None)
        c_library.signal(int(signal.SIGIO), c_library._exit)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGIO])
        with suppress(OSError):  # Without the signal, the child still ends when it next reads a request.
            fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
            fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)
