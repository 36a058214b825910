package catalog

import "fmt"

// longestChain bounds the hashing in a group that is very long, or never ends.
const longestChain = 1 << 16

// ChainKey is the key of one revision of a file. Each key is the hash of the next, so it
// yields those before it in its group and none after.
func (k *Keys) ChainKey(e *Entry, groupSize uint32) Key {
	length := chainLength(groupSize)
	place := placeInGroup(e, groupSize)
	last := k.derive(useKeyChain, e.Group, appendString(appendNumbers(nil, uint64(place/length)), e.Path))
	return Key(last).Earlier(length - 1 - place%length)
}

// ChainDistance says how many steps lead from the key of later back to that of earlier.
// It reports false if the two are not on one chain in that order.
func ChainDistance(later, earlier *Entry, groupSize uint32) (uint32, bool) {
	length := chainLength(groupSize)
	sameChain := later.Path == earlier.Path && later.Group == earlier.Group &&
		placeInGroup(later, groupSize)/length == placeInGroup(earlier, groupSize)/length
	return later.Revision - earlier.Revision, sameChain && earlier.Revision <= later.Revision
}

func chainLength(groupSize uint32) uint32 {
	if groupSize == 0 {
		return longestChain
	}
	return min(groupSize, longestChain)
}

func placeInGroup(e *Entry, groupSize uint32) uint32 {
	if groupSize == 0 {
		return e.Revision
	}
	return e.Revision % groupSize
}

// Earlier derives the chain key that lies steps revisions back.
func (k Key) Earlier(steps uint32) Key {
	for range min(steps, longestChain) {
		k = Key(hashIn(domainKeyChain, k[:]))
	}
	return k
}

// Wrap seals an entry, with the key of its authoritative node, under a chain key.
func Wrap(chainKey Key, e *Entry) []byte {
	shared := *e
	shared.LinkTo = "" // the name of another file
	return Seal(nil, chainKey, append(shared.append(nil), e.Content.Key[:]...))
}

// Unwrap is the inverse of Wrap.
func Unwrap(chainKey Key, wrapped []byte) (*Entry, error) {
	plain, err := Open(nil, chainKey, wrapped)
	if err != nil {
		return nil, fmt.Errorf("unwrap a shared file: %w", err)
	}
	d := decoder{rest: plain}
	entry := d.entry(NewKeys([32]byte{}))
	d.fill(entry.Content.Key[:])
	if err := d.finish(); err != nil {
		return nil, fmt.Errorf("unwrap a shared file: %w", err)
	}
	return entry, nil
}
