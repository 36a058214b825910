package vault

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

func withLock(period time.Duration) func(*Options) { return func(o *Options) { o.Lock = period } }

// newWriter names a writer, and returns its home, which has nothing but its key.
func (r *rig) newWriter(name string, until time.Time) *rig {
	r.t.Helper()
	config := Config{ID: r.ID()}
	_, _, err := r.AddWriter(r.t.Context(), name, until, func(key *WriterKey) error {
		config.Writer = new(WriterKey)
		return config.Writer.UnmarshalBinary(must(key.MarshalBinary()))
	})
	check(r.t, err)
	return r.with(config, r.provider.node)
}

func (r *rig) seq() uint64 { return must(r.Chain().Status(r.t.Context(), r.ID())).Seq }

func (r *rig) numbers() (numbers []int) {
	for _, version := range must(r.Versions(r.t.Context())) {
		numbers = append(numbers, version.Number)
	}
	return numbers
}

// forge anchors a replica's last command again, as change leaves it, by raw calls to the provider and the contract.
func (r *rig) forge(target *replica.Replica, change func(*anchor.Command, *storage.Manifest)) error {
	ctx, chain := r.t.Context(), r.Chain()
	packs, err := target.Packs(ctx)
	if err != nil {
		return err
	}
	command, next := target.Command(), append(storage.Manifest{}, packs.Manifest...)
	command.Vault, command.Seq, command.Previous, command.Kind = target.ID, target.OnChain.Seq+1, target.OnChain.State, anchor.KindPut
	if command.Expiry, command.Writer = target.OnChain.Now.Add(time.Hour), (common.Address{}); r.config.Writer != nil {
		command.Writer = chain.Address()
	}
	change(&command, &next)
	base := must(target.List(ctx))
	list, err := packlist.Flat(nil).Apply(ctx, next, nil, base.IsPaged())
	if err != nil {
		return err
	}
	command.PackRoot, command.ExtentsHash, command.Blocks = common.Hash(list.Root()), next.Extents().Hash(), next.Blocks()
	own, err := chain.Sign(command)
	if err != nil {
		return err
	}
	providers, err := target.Remote.Countersign(ctx, command, own, base, list)
	if err == nil {
		_, err = chain.Update(ctx, command, own, providers)
	}
	return err
}

// cheat anchors a new version with a log and a state that no honest client makes. Either function may be nil.
func (r *rig) cheat(inLog func(*update), inState func(*replica.State)) error {
	ctx := r.t.Context()
	s, err := r.load(ctx)
	if err != nil {
		return err
	}
	base, err := s.openCatalog(ctx)
	if err != nil {
		return err
	}
	packs, err := s.packs.NewWriter(ctx)
	if err != nil {
		return err
	}
	defer packs.Close()
	u := must(r.newUpdate(anchor.KindPut, base, packs))
	defer u.close()
	u.newVersion = new(base.latest())
	if u.newVersion.Number = u.nextNumber(); inLog != nil {
		inLog(u)
	}
	next, err := u.writeLog()
	if err != nil {
		return err
	} else if inState != nil {
		inState(&next)
	}
	_, err = packs.Commit(next)
	return err
}

// junkFor makes a well-tagged pack that is as long as a leaf's, and has its id.
func junkFor(r *replica.Replica, old storage.Leaf, seed byte, plants ...func(storage.PackID, []byte)) (leaf storage.Leaf, stored, tags []byte) {
	pack := randomBytes(seed, int(old.Tags.Count)*audit.BlockSize)
	for _, plant := range plants {
		plant(old.ID, pack)
	}
	extent, stored, tags, err := r.Secret.NewTagger().Tag(pack)
	return storage.Leaf{ID: old.ID, Root: storage.MerkleRoot(storage.HashBlocks(must(stored, err), r.Secret.Scheme().StoredBlockSize())), Tags: extent}, stored, tags
}

// placedIn lists the blobs by ID, as far as the index can be read.
func placedIn(c *catalogReader) (blobs []catalog.Placed) {
	for blob, err := range c.index.From(c.loadPage, 0) {
		if err == nil {
			blobs = append(blobs, blob)
		}
	}
	return blobs
}

// cheats are what a key can anchor without the provider noticing, by the words with which readers reject a writer's.
var cheats = []struct {
	name, fault string
	play        func(*rig) error
}{
	{"omits versions", "leaves out or changes", func(r *rig) error {
		return r.cheat(func(u *update) { u.rewrite = &logRewrite{blobs: blobindex.StreamOf(placedIn(u.base))} }, nil)
	}},
	{"points old blobs at junk", "moves stored data", func(r *rig) error {
		return r.cheat(func(u *update) {
			for _, blob := range placedIn(u.base) {
				blob.Offset++
				check(r.t, u.blobs.added.Add(blob))
			}
		}, nil)
	}},
	{"jumps the generation", "jumps the generation", func(r *rig) error {
		return r.cheat(nil, func(s *replica.State) { s.Head.Generation = 1<<63 - 1 })
	}},
	{"takes an old version's number", "skips or repeats", func(r *rig) error {
		return r.cheat(func(u *update) { u.newVersion.Number = 1 }, nil)
	}},
	{"takes the last number", "skips or repeats", func(r *rig) error {
		return r.cheat(func(u *update) { u.newVersion.Number = 1<<31 - 1 }, nil)
	}},
	{"misstates the version", "misstates the version", func(r *rig) error {
		return r.cheat(nil, func(s *replica.State) { s.Version = 1 })
	}},
	{"names a pack that is not there", "can't be read", func(r *rig) error {
		return r.cheat(func(u *update) {
			check(r.t, u.blobs.added.Add(catalog.Placed{Location: catalog.Location{Pack: storage.PackID{1}, Length: 50}}))
		}, nil)
	}},
	{"anchors a head of noise", "does not open", func(r *rig) error {
		return r.forgeEverywhere(func(c *anchor.Command, _ *storage.Manifest) { c.Head = randomBytes(1, len(c.Head)) })
	}},
	{"goes back to the first state", "goes back", func(r *rig) error {
		first, err := r.Chain().UpdateAt(r.t.Context(), r.ID(), 1)
		if err != nil {
			return err
		}
		return r.forgeEverywhere(func(c *anchor.Command, _ *storage.Manifest) {
			c.Head, c.Version, c.CatalogRoot = first.Head, first.Version, first.CatalogRoot
		})
	}},
}

func (r *rig) forgeEverywhere(change func(*anchor.Command, *storage.Manifest)) error {
	open, err := r.owner.Open(r.t.Context())
	for i := 0; err == nil && i < len(open); i++ {
		err = r.forge(open[i], change)
	}
	return err
}
