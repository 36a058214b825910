package vault

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

var (
	thiefSeed = flag.Uint64("thief-seed", 1, "seed of the first break-in")
	thefts    = flag.Int("thefts", 2, "break-ins to play, every other one with a writer's key")
)

const thiefMoves = 20

// breakIn is a vault, a plain copy of its versions, and a thief with one of its keys.
type breakIn struct {
	*testing.T
	rng          *rand.Rand
	chain        *testchain.Chain
	owner, thief *rig
	providers    []*testProvider
	// elsewhere is a contract that the providers serve too.
	elsewhere testchain.Node
	versions  map[int]files
	lastGood  uint64
}

func TestEveryVersionOutlivesABreakIn(t *testing.T) {
	testtool.SkipUnlessLong(t)
	// They run one after the other, since each moves the providers' clock at its end.
	for seed := *thiefSeed; seed < *thiefSeed+uint64(*thefts); seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			byWriter := seed%2 == 0 && testchain.Version() > 1
			// A writer must do no harm even to a vault without a lock.
			b := newBreakIn(t, seed, byWriter, !byWriter || seed%4 == 0)
			b.attack()
			b.expectRestored()
			if byWriter {
				b.expectUndone()
			}
			b.expectFreed()
		})
	}
}

func newBreakIn(t *testing.T, seed uint64, byWriter, locked bool) *breakIn {
	b := &breakIn{T: t, rng: rand.New(rand.NewPCG(seed, 0)), chain: testchain.New(t), versions: map[int]files{}}
	b.owner = newRigOn(t, b.chain.Node, withScheme([]audit.Scheme{audit.Algebraic, audit.Algebraic, audit.Compact}[seed%3]), func(o *Options) {
		if o.Window, o.Notice = time.Hour, 2*time.Hour; locked {
			o.Lock = 30 * day
		}
	})
	if seed%5 != 0 {
		b.owner.limits = tinyLimits
	}
	b.providers, b.elsewhere = []*testProvider{b.owner.provider, startProvider(t, b.chain.Node), startProvider(t, b.chain.Node)}, b.chain.WithContract(t, 2)
	for _, p := range b.providers {
		p.serveToo(b.elsewhere)
	}
	if b.rng.IntN(2) == 0 {
		must2(b.owner.AddReplica(t.Context(), b.providers[1].url()))
	}
	if b.thief = b.owner.clone(); byWriter {
		b.thief = b.owner.newWriter("laptop", time.Time{})
	}
	stored := files{}
	for range 4 {
		name := string(rune('a' + b.rng.IntN(3)))
		stored[name] = b.noise()
		b.versions[b.thief.store(name, stored[name]).Version] = maps.Clone(stored)
	}
	b.lastGood = b.owner.seq()
	return b
}

func (b *breakIn) noise() []byte { return randomBytes(byte(b.rng.Uint32()), 1+b.rng.IntN(50_000)) }

func pick[T any](b *breakIn, among []T) T { return among[b.rng.IntN(len(among))] }

type move struct {
	name string
	play func() error
}

// attack always starts as ransomware does. Any of the moves may be refused.
func (b *breakIn) attack() {
	moves := slices.Concat(b.commands(), b.rawCalls())
	for _, cheat := range cheats {
		moves = append(moves, move{cheat.name, func() error { return cheat.play(b.thief) }})
	}
	played := slices.Clone(moves[:2])
	for range thiefMoves {
		played = append(played, pick(b, moves))
	}
	b.rng.Shuffle(thiefMoves/4, func(i, j int) { played[i+1], played[j+1] = played[j+1], played[i+1] })
	for i, m := range played {
		err := m.play()
		if b.Logf("%s: %v", m.name, err); i == 0 {
			check(b, err)
		}
	}
	b.collect()
}

func second[T any](_ T, err error) error { return err }

func (b *breakIn) commands() []move {
	ctx := b.Context()
	return []move{
		{"put", func() error {
			return second(b.thief.PutStream(ctx, pick(b, []string{"a", "b", "c"}), bytes.NewReader(b.noise())))
		}},
		{"prune", func() error { return second(b.thief.Prune(ctx, Retention{Last: 1, Force: true})) }},
		{"rm", func() error { return second(b.thief.Remove(ctx, []string{pick(b, []string{"a", "b", "c"})})) }},
		{"lock", func() error { return second(b.thief.SetLock(ctx, pick(b, []time.Duration{0, time.Second}))) }},
		{"undo", func() error { return second(b.thief.Undo(ctx, Moment{Update: 1 + b.rng.Uint64N(8)}, "")) }},
		{"close", func() error { return second(b.thief.End(ctx)) }},
		{"reanchor", func() error { return second(b.thief.Reanchor(ctx, true)) }},
		{"repair", func() error { return second(b.thief.Repair(ctx, RepairOptions{})) }},
		{"replica remove", func() error { return second(b.thief.RemoveReplica(ctx, pick(b, b.providers).url(), true)) }},
		{"replica add", func() error { _, _, err := b.thief.AddReplica(ctx, pick(b, b.providers).url()); return err }},
		{"migrate", func() error {
			moved, err := b.thief.Migrate(ctx, b.elsewhere.Contract)
			if config := b.thief.config; err == nil {
				config.ID, config.ProviderURL = moved[0].ID, ""
				b.thief = b.thief.with(config, b.elsewhere)
			}
			return err
		}},
		{"wait for a restart", func() error { pick(b, b.providers).offline(func() {}); return nil }},
		// On a dev chain anyone can move the time, also past the lock.
		{"move the chain's time", func() error { b.chain.Advance(b, pick(b, []time.Duration{3 * time.Hour, 90 * day})); return nil }},
	}
}

// on makes a move that is aimed at one replica, and at one of its packs.
func (b *breakIn) on(name string, play func(*replica.Replica, storage.Leaf) error) move {
	return move{name, func() error {
		family, err := b.thief.owner.Family(b.Context())
		if err != nil {
			return err
		}
		target := pick(b, family)
		packs, err := target.Packs(b.Context())
		if err != nil || len(packs.Manifest) == 0 {
			return errors.Join(err, errors.New("it has no packs"))
		}
		return play(target, pick(b, packs.Manifest))
	}}
}

func (b *breakIn) rawCalls() []move {
	ctx := b.Context()
	return []move{
		b.on("drop every pack", func(r *replica.Replica, _ storage.Leaf) error {
			return b.thief.forge(r, func(_ *anchor.Command, m *storage.Manifest) { *m = nil })
		}),
		b.on("drop one pack", func(r *replica.Replica, old storage.Leaf) error {
			return b.thief.forge(r, func(_ *anchor.Command, m *storage.Manifest) { *m = must(m.Apply(nil, []storage.Leaf{old})) })
		}),
		b.on("swap a pack for junk", func(r *replica.Replica, old storage.Leaf) error {
			leaf, stored, tags := junkFor(r, old, byte(b.rng.Uint32()))
			if err := r.Remote.StagePack(ctx, leaf, stored, tags); err != nil {
				return err
			}
			return b.thief.forge(r, func(_ *anchor.Command, m *storage.Manifest) {
				*m = must(m.Apply([]storage.Leaf{leaf}, []storage.Leaf{old}))
			})
		}),
		b.on("overwrite a pack", func(r *replica.Replica, old storage.Leaf) error {
			_, stored, tags := junkFor(r, old, byte(b.rng.Uint32()))
			return errors.Join(r.Remote.PutPack(ctx, old, stored, tags), r.Remote.PutTags(ctx, old, tags))
		}),
		b.on("mend with junk", func(r *replica.Replica, old storage.Leaf) error {
			_, stored, _ := junkFor(r, old, byte(b.rng.Uint32()))
			size := r.Secret.Scheme().StoredBlockSize()
			return r.Remote.Mend(ctx, old, storage.HashBlocks(stored, size), []api.Block{{Data: stored[:size]}})
		}),
		b.on("flood", func(r *replica.Replica, _ storage.Leaf) (err error) {
			for i := 0; err == nil && i < 8; i++ {
				err = b.thief.forgeEverywhere(func(c *anchor.Command, _ *storage.Manifest) {
					c.Version, c.CatalogRoot = b.rng.Uint64N(6), common.Hash(randomBytes(byte(i), 32))
				})
			}
			return errors.Join(err, second(r.Remote.Collect(ctx)))
		}),
		b.on("end the lock by hand", func(r *replica.Replica, _ storage.Leaf) error {
			change := anchor.LockChange{Vault: r.ID, Serial: pick(b, []uint64{1, 2, 1 << 40})}
			own := must(b.thief.Chain().Sign(change))
			providers, err := r.Remote.SetLock(ctx, change, own)
			return errors.Join(err, second(b.thief.Chain().SetLock(ctx, change, own, providers)))
		}),
		b.on("give notice by hand", func(r *replica.Replica, _ storage.Leaf) error {
			_, _, err := b.thief.Chain().CloseVault(ctx, r.ID)
			return err
		}),
		b.on("have it freed", func(r *replica.Replica, _ storage.Leaf) error {
			return errors.Join(second(r.Remote.DiscardUploads(ctx)), second(r.Remote.Collect(ctx)))
		}),
	}
}

// collect has the providers free all that they may, and lists the replicas.
func (b *breakIn) collect() (replicas []*replica.Replica) {
	for _, node := range []testchain.Node{b.chain.Node, b.elsewhere} {
		config := Config{Secret: b.owner.config.Secret}
		ids := must(node.Client(b, nil).OwnedBy(b.Context(), b.owner.Chain().Address()))
		if len(ids) == 0 {
			continue
		}
		config.ID = ids[0]
		family := must(b.owner.with(config, node).owner.Family(b.Context()))
		for _, r := range family {
			if _, err := r.Remote.DiscardUploads(b.Context()); err != nil {
				b.Logf("collect: %v", err)
			}
		}
		replicas = append(replicas, family...)
	}
	return replicas
}

// newHome has only the key, and the contract that the owner knew.
func (b *breakIn) newHome() *rig {
	config := Config{Secret: b.owner.config.Secret, Chain: b.owner.Chain()}
	found := must(FindAll(b.Context(), config))
	if len(found) != 1 {
		b.Fatalf("the key has the vaults %+v", found)
	}
	config.ID = found[0].ID
	return b.owner.with(config, b.chain.Node)
}

func (b *breakIn) expectRestored() {
	home := b.newHome()
	for number, want := range b.versions {
		dir := b.TempDir()
		if _, err := home.Get(b.Context(), "", dir, number); err != nil {
			b.Fatalf("version %d: %v", number, err)
		}
		got := files{}
		for _, entry := range must(os.ReadDir(dir)) {
			got[entry.Name()] = must(os.ReadFile(filepath.Join(dir, entry.Name())))
		}
		if !maps.EqualFunc(got, want, bytes.Equal) {
			b.Fatalf("version %d came back with other content", number)
		}
	}
}

// expectUndone is the owner's way on after a writer's key was stolen.
func (b *breakIn) expectUndone() {
	must2(b.owner.RemoveWriter(b.Context(), "laptop"))
	must(b.owner.Undo(b.Context(), Moment{Update: b.lastGood}, ""))
	if got := b.newHome().numbers(); !slices.Equal(got, slices.Sorted(maps.Keys(b.versions))) {
		b.Fatalf("after the undo the versions are %v", got)
	}
	b.owner.store("later", b.noise())
	must(b.owner.Prune(b.Context(), Retention{Last: 9}))
	b.expectRestored()
}

// expectFreed lets any notice run out, and then the lock.
func (b *breakIn) expectFreed() {
	var replicas []*replica.Replica
	for _, wait := range []time.Duration{2 * day, 31 * day} {
		b.chain.Advance(b, wait)
		lock.Ahead.Add(int64(wait))
		replicas = b.collect()
	}
	needed := map[string]bool{}
	for _, r := range replicas {
		if !r.OnChain.Closed {
			for _, leaf := range must(r.Packs(b.Context())).Manifest {
				needed[filepath.Join(common.Bytes2Hex(r.ID[:]), "packs", leaf.Root.String())] = true
			}
		}
	}
	for _, p := range b.providers {
		for _, path := range must(filepath.Glob(filepath.Join(p.dir, "vaults", "*", "packs", "*"))) {
			if !needed[must(filepath.Rel(filepath.Join(p.dir, "vaults"), path))] {
				b.Errorf("the lock has run, and %s is still kept", path)
			}
		}
	}
}
