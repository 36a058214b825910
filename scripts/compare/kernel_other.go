//go:build !linux

package main

import (
	"math"
	"os"
)

func peakOfEnded(*os.ProcessState) float64 { return math.NaN() }

func peakOfRunning(int) float64 { return math.NaN() }

func resetPeak(int) {}

func userSeconds(int) float64 { return math.NaN() }

func evictFile(string) error { return nil }
