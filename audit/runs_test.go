package audit

import (
	"bytes"
	"errors"
	"sync/atomic"
	"testing"
)

func TestProveRunsEqualsProve(t *testing.T) {
	forSchemes(t, allSchemes, func(t *testing.T, scheme Scheme) {
		const blocks = groupBlocks + 8
		v := newTestVault(t, scheme, 1, blocks)
		// The first challenge is one run across two groups, and the second has gaps.
		for samples, mostReads := range map[int]int32{blocks: 2, blocks - 5: blocks - 6} {
			c := v.challenge(1, samples)
			adjoins := func(k int) bool { return c.positions[k] == c.positions[k-1]+1 }
			var reads atomic.Int32
			proof, err := v.prover.ProveRuns(t.Context(), c, v.extents, adjoins, func(k int, blocks, tags []byte) error {
				reads.Add(1)
				copy(blocks, v.stored[int(c.positions[k])*scheme.StoredBlockSize():])
				copy(tags, v.tags[int(c.positions[k])*scheme.TagSize():])
				return nil
			})
			if err != nil || !bytes.Equal(proof, must(v.prove(t, c))) || reads.Load() > mostReads {
				t.Errorf("%d samples took %d reads, and gave another proof or %v", samples, reads.Load(), err)
			}
			failure := errors.New("the disk is away")
			_, err = v.prover.ProveRuns(t.Context(), c, v.extents, adjoins, func(int, []byte, []byte) error { return failure })
			wantError(t, "a failed read", err, failure)
		}
	})
}
