// Package parallel spreads calls over goroutines, and wakes workers.
package parallel
