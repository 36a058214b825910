package catalog

import (
	"crypto/sha256"
	"testing"
)

func revisions(groupSize uint32, count int) []*Entry {
	var entries []*Entry
	var earlier *Entry
	for version := range uint32(count) {
		entry := fileEntry("notes", version)
		entry.Lineage = NextLineage(earlier, version+1, groupSize)
		entries, earlier = append(entries, entry), entry
	}
	return entries
}

// opens lists the revisions that a holder of key can unwrap by applying step to it again and again.
func opens(key Key, step func(Key) Key, wrapped [][]byte) map[int]bool {
	opened := map[int]bool{}
	for range 2 * len(wrapped) {
		for revision, sealed := range wrapped {
			if _, err := Unwrap(key, sealed); err == nil {
				opened[revision] = true
			}
		}
		key = step(key)
	}
	return opened
}

// Xu et al. derive each version's key from the one before, so an early key gives away all later ones.
func TestLeakedKeyOpensLaterVersionsOnlyInThePublishedChain(t *testing.T) {
	const groupSize, leaked = 4, 5
	entries := revisions(groupSize, 12)
	forward := func(k Key) Key { return sha256.Sum256(k[:]) }

	var published, ours [][]byte
	publishedKeys := []Key{{9}}
	for i, entry := range entries {
		published = append(published, Wrap(publishedKeys[i], entry))
		publishedKeys = append(publishedKeys, forward(publishedKeys[i]))
		ours = append(ours, Wrap(testKeys.ChainKey(entry, groupSize), entry))
	}
	if opened := opens(publishedKeys[leaked], forward, published); !opened[leaked+1] || !opened[leaked+2] {
		t.Errorf("the attack should work on the published form, but opened %v", opened)
	}

	key := testKeys.ChainKey(entries[leaked], groupSize)
	if opened := opens(key, forward, ours); len(opened) != 1 {
		t.Errorf("the same attack opened revisions %v", opened)
	}
	if opened := opens(key, func(k Key) Key { return k.Earlier(1) }, ours); len(opened) != 2 || !opened[4] || !opened[5] {
		t.Errorf("the key of revision 5 opened %v, want 4 and 5", opened)
	}
}

func TestChainDistance(t *testing.T) {
	entries := revisions(4, 8)
	if steps, ok := ChainDistance(entries[7], entries[4], 4); !ok || steps != 3 {
		t.Errorf("from 7 back to 4: %d steps, %v", steps, ok)
	}
	for _, pair := range [][2]int{{4, 3}, {5, 6}} {
		if _, ok := ChainDistance(entries[pair[0]], entries[pair[1]], 4); ok {
			t.Errorf("revision %d leads to %d", pair[0], pair[1])
		}
	}
	endless := revisions(0, 40)
	if testKeys.ChainKey(endless[39], 0).Earlier(39) != testKeys.ChainKey(endless[0], 0) || endless[39].Epoch(0) != 0 {
		t.Error("a group size of 0 started a second group")
	}
}
