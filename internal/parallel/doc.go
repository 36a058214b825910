// Package parallel spreads calls over a bounded number of goroutines, and wakes workers. It knows nothing of the work.
package parallel
