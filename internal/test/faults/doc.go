// Package faults holds only tests. They run the built binary through crashes, full disks,
// failed writes and a hostile provider.
//
// A longer run of the crash harness, or the repetition of one that failed:
//
//	go test ./internal/test/faults -run TestCrashes -v -timeout 30m -faults 500 -seed 1
package faults
