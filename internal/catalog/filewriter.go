package catalog

import "slices"

// FileWriter builds and changes file trees. Every node but the root
// has from half of Order, rounded up, to Order children.
type FileWriter struct {
	Keys  *Keys
	Store Store
	Order int
	// Epoch is given to the nodes it writes.
	Epoch uint32
}

// Build makes the tree over chunks. It keeps each node of the earlier tree whose
// children still stand side by side, so a small change writes few nodes.
func (w FileWriter) Build(chunks []Ref, earlier Ref) (Ref, error) {
	type family struct {
		node     Ref
		children []Ref
	}
	byFirstChild := map[Ref][]family{}
	seen := map[Ref]bool{}
	err := WalkFile(w.Store, earlier, func(node Ref, _ uint64) (bool, error) {
		if node.Height == 0 || seen[node] {
			return false, nil
		}
		seen[node] = true
		children, err := Children(w.Store, node)
		if err == nil {
			byFirstChild[children[0]] = append(byFirstChild[children[0]], family{node, children})
		}
		return node.Height > 1, err
	})
	if err != nil {
		return Ref{}, err
	}
	pieces := chunks
	for range earlier.Height {
		var folded []Ref
		for rest := pieces; len(rest) > 0; {
			piece, taken := rest[0], 1
			for _, f := range byFirstChild[piece] {
				// The old root may be too small to stand inside a tree.
				fits := f.node != earlier || len(f.children) == len(pieces)
				if fits && len(f.children) <= len(rest) && slices.Equal(f.children, rest[:len(f.children)]) {
					piece, taken = f.node, len(f.children)
					break
				}
			}
			folded, rest = append(folded, piece), rest[taken:]
		}
		pieces = folded
	}
	return w.join(pieces)
}

// Splice replaces the chunks from byte start to byte end, which are chunk boundaries.
// It reads and writes only nodes on and beside the paths to those two places.
func (w FileWriter) Splice(root Ref, start, end uint64, chunks []Ref) (Ref, error) {
	var before, after []Ref
	err := WalkFile(w.Store, root, func(ref Ref, offset uint64) (bool, error) {
		switch {
		case ref == root && ref.Height > 0:
			return true, nil
		case offset+ref.Size <= start:
			before = append(before, ref)
		case offset >= end:
			after = append(after, ref)
		default:
			return offset < start || offset+ref.Size > end, nil
		}
		return false, nil
	})
	if err != nil {
		return Ref{}, err
	}
	return w.join(slices.Concat(before, chunks, after))
}

// join makes one balanced tree of subtrees of any heights, from the lowest level up.
func (w FileWriter) join(pieces []Ref) (root Ref, err error) {
	for height := uint8(0); len(pieces) > 1; height++ {
		if pieces, err = w.raise(pieces, height); err != nil {
			return Ref{}, err
		}
	}
	if len(pieces) == 1 {
		root = pieces[0]
	}
	return root, nil
}

// raise puts every piece of the given height, the lowest there is, under a parent.
func (w FileWriter) raise(pieces []Ref, height uint8) ([]Ref, error) {
	pieces, err := w.fillShortRuns(pieces, height)
	if err != nil {
		return nil, err
	}
	var raised []Ref
	for len(pieces) > 0 {
		length := runLength(pieces, height)
		if length == 0 {
			raised, pieces = append(raised, pieces[0]), pieces[1:]
		}
		for parents := (length + w.Order - 1) / w.Order; parents > 0; parents-- {
			share := length / parents
			node, err := w.writeNode(pieces[:share])
			if err != nil {
				return nil, err
			}
			raised, pieces, length = append(raised, node), pieces[share:], length-share
		}
	}
	return raised, nil
}

// fillShortRuns opens neighbours until each run at height is long enough to fill a node.
func (w FileWriter) fillShortRuns(pieces []Ref, height uint8) ([]Ref, error) {
	for at := 0; at < len(pieces); {
		length := runLength(pieces[at:], height)
		if length == 0 || length >= (w.Order+1)/2 || length == len(pieces) {
			at += max(length, 1)
			continue
		}
		neighbour := at + length
		if neighbour == len(pieces) {
			neighbour = at - 1
		}
		children, err := Children(w.Store, pieces[neighbour])
		if err != nil {
			return nil, err
		}
		pieces = slices.Concat(pieces[:neighbour], children, pieces[neighbour+1:])
		at = min(at, neighbour)
		for at > 0 && pieces[at-1].Height == height {
			at--
		}
	}
	return pieces, nil
}

func runLength(pieces []Ref, height uint8) int {
	if end := slices.IndexFunc(pieces, func(piece Ref) bool { return piece.Height != height }); end >= 0 {
		return end
	}
	return len(pieces)
}

func (w FileWriter) writeNode(children []Ref) (Ref, error) {
	node := w.Keys.Ref(hashFileNode(children), w.Epoch)
	node.Height = children[0].Height + 1
	for _, child := range children {
		node.Size += child.Size
	}
	return node, w.Store.Save(node, encodeFileNode(children))
}
