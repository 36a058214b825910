package vault

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/huffman"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// mostWeighted bounds the Huffman tree, which is rewritten whenever one of its files changes.
	mostWeighted = 1024
	// A file verified this often from one home earns weight with that home's next version.
	oftenVerified = 3
)

// Weight is a file in the Huffman tree.
type Weight struct {
	Path   string
	Weight uint64
	// Steps is the length of its path to the catalog root, and NameSteps that through the name tree.
	Steps, NameSteps int
}

func (c *catalogReader) weightTree(version catalog.Version) (*huffman.Tree, error) {
	if version.Weights == (storage.Hash{}) {
		return &huffman.Tree{}, nil
	}
	encoded, err := c.Load(c.keys.Ref(version.Weights, 0))
	if err != nil {
		return nil, err
	}
	tree, err := huffman.Parse(encoded)
	if err == nil && tree.Root() != version.WeightsRoot {
		err = fault.Integrityf("the Huffman tree does not lead to the anchored root")
	}
	return tree, err
}

// SetWeights makes a version in which the given files have these weights. A weight of 0
// takes a file out of the Huffman tree, and files that are not named keep theirs.
func (v *Vault) SetWeights(ctx context.Context, weights map[string]uint64) (Result, error) {
	cleaned := map[string]uint64{}
	for path, weight := range weights {
		if weight > huffman.MaxWeight {
			return Result{}, fault.Usagef("the weight of %s is above %d", display.Name(path), uint64(huffman.MaxWeight))
		}
		cleaned[cleanPath(path)] = weight
	}
	result, err := v.write(ctx, anchor.KindWeights, func(u *update) error {
		for path := range cleaned {
			if _, err := u.base.findFile(u.base.latest(), path); err != nil {
				return err
			}
		}
		editor, err := u.startVersion()
		if err != nil {
			return err
		}
		return u.finishVersion(editor, cleaned)
	})
	result.Files = len(cleaned)
	return result, err
}

// reweigh derives the next version's Huffman tree from the latest one's and from the next names.
func reweigh(u *update, next *catalog.Version, given map[string]uint64) error {
	tree, err := u.base.weightTree(u.base.latest())
	if err != nil {
		return err
	}
	weights := map[string]uint64{}
	for _, entry := range tree.Entries() {
		weights[entry.Name] = entry.Weight
	}
	for path, count := range usageOf(u.home, u.base.settings).counts() {
		if _, weighted := weights[path]; count >= oftenVerified && (weighted || len(weights)+len(given) < mostWeighted) {
			weights[path] = max(weights[path], count)
		}
	}
	maps.Copy(weights, given)
	cursor, err := u.blobs.names().Cursor(next.Names.Hash)
	for _, path := range slices.SortedFunc(maps.Keys(weights), folder.Compare) {
		if err != nil {
			return err
		}
		var entry *catalog.Entry
		if entry, err = cursor.Seek(path); err == nil {
			err = placeInTree(tree, u.base.keys, path, entry, weights[path])
		}
	}
	switch {
	case err != nil || tree.Len() == 0:
		return err
	case tree.Len() > mostWeighted:
		return fault.Usagef("at most %d files can have a weight; give some a weight of 0", mostWeighted)
	case u.base.latest().Weights == storage.Hash{}:
		tree.Rebuild()
	}
	encoded := tree.Bytes()
	next.Weights, next.WeightsRoot = catalog.HashRecord(encoded), tree.Root()
	return u.blobs.Save(u.base.keys.Ref(next.Weights, 0), encoded)
}

func placeInTree(tree *huffman.Tree, keys *catalog.Keys, path string, entry *catalog.Entry, weight uint64) error {
	before, present := tree.Lookup(path)
	if weight == 0 || entry == nil || entry.Path != path || entry.Kind != folder.File {
		if present {
			return tree.Delete(path)
		}
		return nil
	}
	leaf := keys.Leaf(entry).Hash()
	if !present {
		return tree.Insert(huffman.Entry{Name: path, Weight: weight, Leaf: leaf})
	}
	if err := tree.SetLeaf(path, leaf); err != nil || before.Weight == weight {
		return err
	}
	return tree.SetWeight(path, weight)
}

// Weights lists the files in the latest version's Huffman tree, by name.
func (v *Vault) Weights(ctx context.Context) (weights []Weight, err error) {
	err = v.readVersion(ctx, 0, func(c *catalogReader, latest catalog.Version) error {
		tree, err := c.weightTree(latest)
		if err != nil {
			return err
		}
		weights = nil
		for _, entry := range tree.Entries() {
			path, _ := tree.Path(entry.Name)
			_, namePath, err := c.names().Prove(latest.Names.Hash, entry.Name)
			if err != nil {
				return err
			}
			weights = append(weights, Weight{entry.Name, entry.Weight, len(path) + 1, len(namePath) + 1})
		}
		return nil
	})
	return weights, err
}

// usage counts how often a home has verified each single file of a vault, or made a receipt for it.
type usage struct {
	cache  cache.Dir
	family common.Hash
}

func usageOf(home string, s settings) usage { return usage{cache.In(home, "usage"), s.Family} }

func (u usage) counts() map[string]uint64 {
	var shown map[string]uint64
	_ = json.Unmarshal(u.cache.Read(u.family[:]), &shown) // A lost count only delays a short path.
	counts := map[string]uint64{}
	for name, count := range shown {
		counts[display.ParseName(name)] = count
	}
	return counts
}

func (u usage) add(path string, log zerolog.Logger) {
	counts := u.counts()
	counts[path]++
	shown := map[string]uint64{}
	for name, count := range counts {
		if name == path || len(counts) <= 4*mostWeighted || count >= oftenVerified {
			shown[display.Name(name)] = count
		}
	}
	encoded, err := json.Marshal(shown)
	if err == nil {
		err = u.cache.Write(u.family[:], encoded)
	}
	if err != nil {
		log.Debug().Err(fmt.Errorf("count a verification: %w", err)).Send()
	}
}
