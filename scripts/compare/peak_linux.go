package main

import (
	"os"
	"syscall"
)

// peakOfEnded is a process's largest resident set, in megabytes of a million bytes.
func peakOfEnded(state *os.ProcessState) float64 {
	usage, _ := state.SysUsage().(*syscall.Rusage)
	return float64(usage.Maxrss) * 1024 / 1e6
}
