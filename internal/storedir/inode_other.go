//go:build !unix

package storedir

// inodeBeside is always 0 here, so a missing store never counts as deleted.
func inodeBeside(_, _ string) uint64 { return 0 }

func isLastLink(string) bool { return false }
