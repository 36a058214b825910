//go:build !tiny

package packlist

import "testing"

// A journal keeps only the leaves, so the same ones must always give the same pages.
func TestPagesEndWhereTheyAlwaysHave(t *testing.T) {
	const frozen = "f6cd8331e1dc948c0869c72b211bf075a2426947eb183a7b6ccf04b07a512d7b"
	if _, list := simulate(50_000); list.Root().String() != frozen || list.top.trees[byID].height != 2 {
		t.Errorf("the root is %s, over %d levels", list.Root(), list.top.trees[byID].height+1)
	}
}
