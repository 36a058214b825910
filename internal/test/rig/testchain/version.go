package testchain

import (
	"flag"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var version = flag.Int("contract", anchor.NewestVersion, "the `version` of the contract that tests deploy")

// Version is that of the contract which this package deploys, as the test flag -contract chooses it.
func Version() int { return *version }

// NeedsVersion skips a test of something that the chosen contract lacks.
func NeedsVersion(t testing.TB, least int) {
	t.Helper()
	if Version() < least {
		t.Skipf("contract %d lacks this", Version())
	}
}

// Deploy puts the contract on a dev chain.
func Deploy(t testing.TB, url string) Node {
	t.Helper()
	return Node{URL: url}.WithContract(t, Version())
}

// WithContract deploys a further contract of that version on the node's dev chain, whatever the flag says.
func (n Node) WithContract(t testing.TB, version int) Node {
	t.Helper()
	client, _, err := anchor.DeployVersion(t.Context(), anchor.Config{RPC: n.URL, Key: Key()}, version)
	testtool.Must(t, err)
	defer client.Close()
	return Node{n.URL, client.Domain().Contract}
}
