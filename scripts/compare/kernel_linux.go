package main

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// peakOfEnded is a process's largest resident set, in megabytes of a million bytes.
func peakOfEnded(state *os.ProcessState) float64 {
	usage, _ := state.SysUsage().(*syscall.Rusage)
	return float64(usage.Maxrss) * 1024 / 1e6
}

// peakOfRunning is the same since the last resetPeak.
func peakOfRunning(pid int) float64 {
	_, rest, _ := strings.Cut(string(must.Get(os.ReadFile(fmt.Sprintf("/proc/%d/status", pid)))), "VmHWM:")
	var kibibytes float64
	must.Get(fmt.Sscan(rest, &kibibytes))
	return kibibytes * 1024 / 1e6
}

// resetPeak lowers a process's peak to what it has now.
func resetPeak(pid int) {
	must.Do(os.WriteFile(fmt.Sprintf("/proc/%d/clear_refs", pid), []byte("5"), 0))
}

// userSeconds is a running process's processor time outside the kernel.
func userSeconds(pid int) float64 {
	const userField, ticksInASecond = 11, 100
	stat := string(must.Get(os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))))
	return must.Get(strconv.ParseFloat(strings.Fields(stat[strings.LastIndex(stat, ")")+1:])[userField], 64)) / ticksInASecond
}

// evictFile drops a file's clean pages from the page cache.
func evictFile(path string) error {
	fd, err := unix.Open(path, unix.O_RDONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(unix.Fadvise(fd, 0, 0, unix.FADV_DONTNEED), unix.Close(fd))
}
