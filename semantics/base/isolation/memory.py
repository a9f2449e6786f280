"""How much memory another process holds. macOS does not enforce `setrlimit` on memory, so parents measure it."""

import ctypes
import sys

if sys.platform == "win32":
    import _winapi

    _PROCESS_QUERY_LIMITED_INFORMATION = 0x1000

    class _ProcessMemoryCounters(ctypes.Structure):
        _fields_ = (
            ("size", ctypes.c_uint32),
            ("page_faults", ctypes.c_uint32),
            ("working_sets_and_pools", ctypes.c_size_t * 6),
            ("committed", ctypes.c_size_t),
            ("peak_committed", ctypes.c_size_t),
        )

    def _measure(pid: int) -> int:
        counters = _ProcessMemoryCounters(ctypes.sizeof(_ProcessMemoryCounters))
        handle = _winapi.OpenProcess(_PROCESS_QUERY_LIMITED_INFORMATION, False, pid)
        ctypes.windll.kernel32.K32GetProcessMemoryInfo(ctypes.c_void_p(handle), ctypes.byref(counters), counters.size)
        _winapi.CloseHandle(handle)
        return counters.committed

elif sys.platform == "darwin":
    _RUSAGE_INFO_V0 = 0
    _SYSTEM = ctypes.CDLL("/usr/lib/libSystem.B.dylib")

    class _ResourceUsage(ctypes.Structure):
        _fields_ = (
            ("uuid", ctypes.c_uint8 * 16),
            ("times_and_other_sizes", ctypes.c_uint64 * 7),
            ("physical_footprint", ctypes.c_uint64),
            ("start_and_exit", ctypes.c_uint64 * 2),
        )

    def _measure(pid: int) -> int:
        usage = _ResourceUsage()
        _SYSTEM.proc_pid_rusage(pid, _RUSAGE_INFO_V0, ctypes.byref(usage))
        return usage.physical_footprint

else:

    def _measure(pid: int) -> int:
        with open(f"/proc/{pid}/status", "rb") as status:
            return sum(int(line.split()[1]) << 10 for line in status if line.startswith((b"VmRSS:", b"VmSwap:")))


def memory_of(pid: int) -> int:
    """In bytes, with what is swapped out. A process that has ended holds none."""
    try:
        return _measure(pid)
    except OSError:
        return 0
