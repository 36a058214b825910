// Package monitor finds out whether the provider could answer a round, and reports that in the log, in /readyz
// and in metrics. Anyone may read the last two, so they name no path, URL, vault or owner.
package monitor
