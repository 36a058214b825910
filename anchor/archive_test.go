package anchor_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/anchor/internal/logbook"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// objects is an archive's store in memory.
type objects struct {
	mu     sync.Mutex
	byName map[string][]byte
}

func newObjects() *objects { return &objects{byName: map[string][]byte{}} }

func (o *objects) Load(_ context.Context, name string) ([]byte, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.byName[name], nil
}

func (o *objects) Save(_ context.Context, name string, data []byte) error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.byName[name] = data
	return nil
}

// pruning is a vault behind a node that can drop its logs.
type pruning struct {
	*testVault
	chain *testchain.Chain
	proxy *testchain.Proxy
}

func newPruning(t *testing.T) pruning {
	chain := testchain.New(t)
	return pruning{newVault(t, chain.Node), chain, testchain.NewProxy(t, chain.Node)}
}

// reader is a new process with that archive.
func (p pruning) reader(archive anchor.Archive) *anchor.Client {
	return p.proxy.Client(p.t, nil).WithArchive(archive)
}

func (p pruning) pruneAll() { p.proxy.Prune(p.chain.Head(p.t) + 1) }

func seqs(ctx context.Context, client *anchor.Client, id common.Hash) (text string, _ error) {
	for update, err := range client.Updates(ctx, id) {
		if err != nil {
			return text, err
		}
		text += fmt.Sprint(update.Seq)
	}
	return text, nil
}

func TestAnArchiveOutlastsTheLogs(t *testing.T) {
	t.Parallel()
	for name, drop := range map[string]func(pruning){
		"with an error": pruning.pruneAll,
		"in silence": func(p pruning) {
			p.chain.Mine(p.t, 70)
			p.proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte { return call.Result([]int{}) })
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p, kept := newPruning(t), anchor.Archive{Store: newObjects()}
			p.pass()
			must(p.reader(kept).Vault(p.ctx, p.id))
			ok(t, p.provider.Concede(p.ctx, p.open()))
			must(p.submit(p.next()))
			want := must(p.reader(kept).Vault(p.ctx, p.id))

			drop(p)
			got := must(p.reader(kept).Vault(p.ctx, p.id))
			equal(t, "the vault", fmt.Sprint(got.Terms, got.Created, got.Latest), fmt.Sprint(want.Terms, want.Created, want.Latest))
			records := must(p.reader(kept).History(p.ctx, p.id, anchor.Query{Verify: true}))
			equal(t, "the history", outline(records), "create update passed failed update")
			equal(t, "the kept proof", records[2].Recheck, anchor.Agrees)
			equal(t, "the updates", must(seqs(p.ctx, p.reader(kept), p.id)), "21")

			bare, err := p.proxy.Client(t, nil).Vault(p.ctx, p.id)
			is(t, err, anchor.ErrPruned)
			equal(t, "what the state alone says", bare.Seq, 2)
		})
	}
}

func TestHistoryGivesWhatIsLeftAndSaysWhereThatBegins(t *testing.T) {
	t.Parallel()
	p := newPruning(t)
	p.pass()
	p.chain.Mine(t, 3)
	begin := p.chain.Head(t)
	must(p.submit(p.next()))
	p.pass()
	reader := p.proxy.Client(t, nil)
	equal(t, "the beginning of a whole record", must(reader.LogsBegin(p.ctx, 0)), 0)

	p.proxy.Prune(begin)
	records, err := reader.History(p.ctx, p.id, anchor.Query{})
	is(t, err, anchor.ErrPruned)
	equal(t, "the records that are left", outline(records), "update passed")
	equal(t, "the newest record", outline(must(reader.History(p.ctx, p.id, anchor.Query{Last: 1}))), "passed")
	is(t, second(reader.History(p.ctx, p.id, anchor.Query{Last: 1, Verify: true})), anchor.ErrPruned)
	equal(t, "the beginning", must(reader.LogsBegin(p.ctx, 0)), begin)
	equal(t, "the beginning for a younger vault", must(reader.LogsBegin(p.ctx, begin)), 0)
}

func TestAnArchiveFollowsReorgsAndRollbacks(t *testing.T) {
	t.Parallel()
	p, kept := newPruning(t), anchor.Archive{Store: newObjects()}
	before := p.chain.Head(t)
	p.pass()
	must(p.submit(p.next()))
	must(p.reader(kept).Vault(p.ctx, p.id))

	// The same chain blocks now hold a failure, and another update.
	p.chain.RollBack(t, before)
	ok(t, p.provider.Concede(p.ctx, p.open()))
	other := p.next()
	must(p.submit(other))
	must(p.reader(kept).Vault(p.ctx, p.id))
	p.pruneAll()
	equal(t, "the history", outline(must(p.reader(kept).History(p.ctx, p.id, anchor.Query{}))), "create update failed update")
	equal(t, "the update", must(p.reader(kept).Vault(p.ctx, p.id)).Latest.State(), other.State())
}

func TestAnArchiveOfAnotherBranchIsNotBelieved(t *testing.T) {
	t.Parallel()
	p, kept := newPruning(t), anchor.Archive{Store: newObjects()}
	before := p.chain.Head(t)
	p.pass()
	must(p.reader(kept).Vault(p.ctx, p.id))
	p.chain.RollBack(t, before)
	ok(t, p.provider.Concede(p.ctx, p.open()))
	p.pruneAll()
	_, err := p.reader(kept).History(p.ctx, p.id, anchor.Query{})
	equal(t, "the pass is refused", err != nil && strings.Contains(err.Error(), "outcomes that the contract counts"), true)

	p.proxy.Inject(testchain.Call.Forward)
	before = p.chain.Head(t)
	must(p.submit(p.next()))
	must(p.reader(kept).Vault(p.ctx, p.id))
	p.chain.RollBack(t, before)
	must(p.submit(p.next()))
	p.pruneAll()
	equal(t, "the other update is refused", second(p.reader(kept).Vault(p.ctx, p.id)) != nil, true)
}

func TestALongHistoryIsKeptOverSeveralReads(t *testing.T) {
	t.Parallel()
	p, store := newPruning(t), newObjects()
	for range 90 {
		must(p.submit(p.next()))
	}
	p.proxy.Inject(func(call testchain.Call) []byte {
		if from, to, isSearch := call.Searches(); isSearch && to-from >= 4 {
			return call.Failure("up to a 4 block range")
		}
		return call.Forward()
	})
	reader := p.reader(anchor.Archive{Store: store})
	must(reader.Vault(p.ctx, p.id))
	equal(t, "the first read is short", p.proxy.Count("eth_getLogs") < 23, true)
	early := &objects{byName: maps.Clone(store.byName)}
	for range 8 {
		must(reader.Vault(p.ctx, p.id))
	}
	p.pruneAll()
	equal(t, "the records", len(must(p.reader(anchor.Archive{Store: store}).History(p.ctx, p.id, anchor.Query{}))), 92)
	equal(t, "older logs lie apart from the index", len(store.byName) > 1, true)

	equal(t, "the vault, after only the first read", must(p.reader(anchor.Archive{Store: early}).Vault(p.ctx, p.id)).Latest.Seq, 91)
	is(t, second(p.reader(anchor.Archive{Store: early}).History(p.ctx, p.id, anchor.Query{})), anchor.ErrPruned)
}

func TestAHomeThatIsSeldomUsedKeepsAllThatIsNew(t *testing.T) {
	t.Parallel()
	p, whole := newPruning(t), newObjects()
	must(p.reader(anchor.Archive{Store: whole}).Vault(p.ctx, p.id))
	cutShort := &objects{byName: maps.Clone(whole.byName)}
	for range 12 {
		ok(t, p.provider.Concede(p.ctx, p.open()))
	}
	// Each event takes a search of its own, as those do that lie a day apart.
	readWithin := func(quota int32, store *objects) {
		var searches atomic.Int32
		p.proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte {
			if from, to, _ := call.Searches(); from != to || searches.Add(1) > quota {
				return call.Failure("over the plan's limit")
			}
			return call.Forward()
		})
		must(p.reader(anchor.Archive{Store: store}).Vault(p.ctx, p.id))
	}
	readWithin(1000, whole)
	for range 4 {
		readWithin(16, cutShort)
	}
	p.pruneAll()
	for _, store := range []*objects{whole, cutShort} {
		equal(t, "the records", len(must(p.reader(anchor.Archive{Store: store}).History(p.ctx, p.id, anchor.Query{}))), 14)
	}
}

func TestLogsThatWereRefusedAreAskedForAgainLater(t *testing.T) {
	t.Parallel()
	p, kept := newPruning(t), anchor.Archive{Store: newObjects(), UpdatesOnly: true}
	withheld := must(p.owner.Vault(p.ctx, p.id)).Latest.Block
	p.chain.Mine(t, 70)
	must(p.submit(p.next()))
	p.proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte {
		if _, to, _ := call.Searches(); to == withheld {
			return call.Result([]int{})
		}
		return call.Forward()
	})
	reader := p.reader(kept)
	for range 2 {
		must(reader.Vault(p.ctx, p.id))
	}
	p.proxy.Inject(testchain.Call.Forward)
	must(reader.Vault(p.ctx, p.id))
	equal(t, "searches soon after", p.proxy.Count("eth_getLogs"), 0)

	reader.AgeRefusals(p.id)
	must(reader.Vault(p.ctx, p.id))
	p.pruneAll()
	equal(t, "the updates", must(seqs(p.ctx, p.reader(kept), p.id)), "21")
}

// failingOnce refuses its first write of anything but an index.
type failingOnce struct {
	*objects
	failed atomic.Bool
}

func (f *failingOnce) Save(ctx context.Context, name string, data []byte) error {
	if !strings.HasSuffix(name, "/index") && !f.failed.Swap(true) {
		return errors.New("the store is busy")
	}
	return f.objects.Save(ctx, name, data)
}

func TestAFailedWriteLeavesNoHoleInAnArchive(t *testing.T) {
	t.Parallel()
	p, store := newPruning(t), &failingOnce{objects: newObjects()}
	kept := anchor.Archive{Store: store}
	must(p.reader(kept).Vault(p.ctx, p.id))
	for range 64 {
		ok(t, p.provider.Concede(p.ctx, p.open()))
	}
	for range 3 {
		must(p.reader(kept).Vault(p.ctx, p.id))
	}
	p.pruneAll()
	equal(t, "a write failed", store.failed.Load(), true)
	equal(t, "the records", len(must(p.reader(kept).History(p.ctx, p.id, anchor.Query{}))), 66)
}

func TestADamagedArchiveIsFilledAgain(t *testing.T) {
	t.Parallel()
	p, store := newPruning(t), newObjects()
	must(p.reader(anchor.Archive{Store: store}).Vault(p.ctx, p.id))
	for _, data := range store.byName {
		data[len(data)/2] ^= 1
	}
	p.pruneAll()
	damaged := &objects{byName: maps.Clone(store.byName)}
	is(t, second(p.reader(anchor.Archive{Store: damaged}).Vault(p.ctx, p.id)), anchor.ErrPruned)

	p.proxy.Inject(testchain.Call.Forward)
	must(p.reader(anchor.Archive{Store: store}).Vault(p.ctx, p.id))
	p.pruneAll()
	must(p.reader(anchor.Archive{Store: store}).Vault(p.ctx, p.id))
}

func TestUpdatesFromAProviderMustLeadToTheState(t *testing.T) {
	t.Parallel()
	p := newPruning(t)
	ok(t, p.provider.Concede(p.ctx, p.open()))
	must(p.submit(p.next()))
	must(p.submit(p.next()))
	provider := p.reader(anchor.Archive{Store: newObjects(), UpdatesOnly: true})
	want := must(provider.Vault(p.ctx, p.id))
	p.pruneAll()
	askingInto := func(store *objects, change func([]logbook.Block) []logbook.Block) *anchor.Client {
		return p.reader(anchor.Archive{Store: store, Fetch: func(ctx context.Context, _ common.Address, id common.Hash, _ anchor.Terms, from uint64) ([]byte, error) {
			export, err := provider.ExportUpdates(ctx, id, from)
			if err != nil {
				return nil, err
			}
			var blocks []logbook.Block
			ok(t, rlp.DecodeBytes(export, &blocks))
			return rlp.EncodeToBytes(change(blocks))
		}})
	}
	asking := func(change func([]logbook.Block) []logbook.Block) *anchor.Client {
		return askingInto(newObjects(), change)
	}

	honest := asking(func(blocks []logbook.Block) []logbook.Block { return blocks[:1] })
	got := must(honest.Vault(p.ctx, p.id))
	equal(t, "the vault", fmt.Sprint(got.Terms, got.Latest.Command), fmt.Sprint(want.Terms, want.Latest.Command))
	equal(t, "the updates", must(seqs(p.ctx, honest, p.id)), "321")

	// Its links could pass over the failed round, so a provider's copy is never the history.
	whole := asking(func(blocks []logbook.Block) []logbook.Block {
		for i := range blocks {
			blocks[i].Partial = false
		}
		return blocks
	})
	records, err := whole.History(p.ctx, p.id, anchor.Query{})
	is(t, err, anchor.ErrPruned)
	equal(t, "the records", outline(records), "")

	edit := func(block int, change func(data []byte)) func([]logbook.Block) []logbook.Block {
		return func(blocks []logbook.Block) []logbook.Block {
			change(blocks[min(block, len(blocks)-1)].Logs[0].Data)
			return blocks
		}
	}
	for name, cheat := range map[string]func([]logbook.Block) []logbook.Block{
		"another root":       edit(0, func(data []byte) { data[bytes.Index(data, want.Latest.PackRoot[:])] ^= 1 }),
		"other terms":        edit(3, func(data []byte) { data[bytes.Index(data, []byte("sealed"))] ^= 1 }),
		"an update left out": edit(0, func(data []byte) { data[95] = byte(must(p.owner.UpdateAt(p.ctx, p.id, 1)).Block) }),
	} {
		_, err := asking(cheat).Vault(p.ctx, p.id)
		if !errors.Is(err, anchor.ErrPruned) || errors.Is(err, fault.ErrIntegrity) || !strings.Contains(err.Error(), "the copy of the updates") {
			t.Errorf("%s gave %v", name, err)
		}
	}

	backdated := must(asking(edit(0, func(data []byte) { data[62] ^= 0x80 })).Vault(p.ctx, p.id)).Latest
	equal(t, "what is left of a false time", fmt.Sprint(backdated.Time, backdated.Tx), fmt.Sprint(want.Latest.Expiry, common.Hash{}))

	// A link to nowhere must not stay in the way of an honest copy.
	store := newObjects()
	is(t, second(askingInto(store, edit(0, func(data []byte) { data[95]-- })).Vault(p.ctx, p.id)), anchor.ErrPruned)
	mended := askingInto(store, slices.Clone)
	must(mended.Vault(p.ctx, p.id))
	equal(t, "the updates, after a false link", must(seqs(p.ctx, mended, p.id)), "321")
}

// importing is a provider's copy of the updates, which only imports fill.
type importing struct {
	pruning
	provider *anchor.Client
}

func newImporting(t *testing.T) importing {
	p := newPruning(t)
	p.proxy.Prune(1 << 40)
	return importing{p, p.reader(anchor.Archive{Store: newObjects(), UpdatesOnly: true})}
}

// update anchors one, a few chain blocks after the last.
func (p importing) update() {
	p.chain.Mine(p.t, 2)
	must(p.submit(p.next()))
}

// export is the true record, newest first.
func (p importing) export() (blocks []logbook.Block) {
	ok(p.t, rlp.DecodeBytes(must(p.owner.ExportUpdates(p.ctx, p.id, must(p.owner.Vault(p.ctx, p.id)).Latest.Block)), &blocks))
	return blocks
}

func (p importing) send(blocks ...logbook.Block) (uint64, error) {
	return p.provider.ImportUpdates(p.ctx, p.id, must(rlp.EncodeToBytes(blocks)))
}

// served lists the updates that a new home gets from the copy.
func (p importing) served() string {
	text, _ := seqs(p.ctx, p.reader(anchor.Archive{Store: newObjects(), Fetch: func(ctx context.Context, _ common.Address, id common.Hash, _ anchor.Terms, from uint64) ([]byte, error) {
		return p.provider.ExportUpdates(ctx, id, from)
	}}), p.id)
	return text
}

func linked(block logbook.Block, to uint64) logbook.Block {
	block.Logs = slices.Clone(block.Logs)
	block.Logs[0].Data = slices.Clone(block.Logs[0].Data)
	binary.BigEndian.PutUint64(block.Logs[0].Data[88:], to)
	return block
}

func TestAnImportNeverMakesACopyWorse(t *testing.T) {
	t.Parallel()
	p := newImporting(t)
	p.update()
	p.update()
	blocks := p.export()
	moved := blocks[1]
	moved.Number++
	astray := linked(blocks[0], moved.Number)

	must(p.send(astray))
	equal(t, "what it asks for after a false link", must(p.provider.ImportUpdates(p.ctx, p.id, nil)), blocks[0].Number)
	equal(t, "what it lacks once that is mended", must(p.send(blocks[:2]...)), blocks[2].Number)
	equal(t, "what it lacks after a link to nowhere", must(p.send(linked(blocks[1], blocks[2].Number+1))), blocks[2].Number)
	equal(t, "what it lacks after all", must(p.send(blocks[2:]...)), 0)
	must(p.send(astray))
	must(p.send(astray, linked(moved, moved.Number-1)))
	equal(t, "the updates", p.served(), "321")

	// Beyond a gap, nothing shows that the kept updates are of this branch. They must not be overwritten for that.
	p.update()
	p.update()
	newer := p.export()
	moved = linked(newer[1], blocks[0].Number-1)
	moved.Number = blocks[0].Number
	is(t, second(p.send(linked(newer[0], moved.Number), moved)), fault.ErrIntegrity)
	equal(t, "what it lacks once the gap is filled", must(p.send(newer[:2]...)), 0)
	equal(t, "the updates", p.served(), "54321")
}

func TestAnImportFollowsAReorg(t *testing.T) {
	t.Parallel()
	p := newImporting(t)
	before := p.chain.Head(t)
	p.update()
	p.update()
	must(p.send(p.export()...))

	// The chain blocks of updates 2 and 3 now hold other updates 3 and 4.
	p.chain.RollBack(t, before)
	p.chain.Mine(t, 1)
	must(p.submit(p.next()))
	must(p.submit(p.next()))
	p.update()
	equal(t, "what it lacks", must(p.send(p.export()...)), 0)
	equal(t, "the updates", p.served(), "4321")
}

func TestNotesServeOnlyWhileTheyMatchTheState(t *testing.T) {
	t.Parallel()
	p := newPruning(t)
	noted := must(p.owner.Vault(p.ctx, p.id))
	archive := func() anchor.Archive {
		return anchor.Archive{Store: newObjects(), Noted: func(common.Hash) (anchor.Vault, bool) { return noted, true }}
	}
	p.pruneAll()
	equal(t, "the noted update", must(p.reader(archive()).Vault(p.ctx, p.id)).Latest.Seq, 1)
	must(p.submit(p.next()))
	equal(t, "a newer update, with the noted terms", must(p.reader(archive()).Vault(p.ctx, p.id)).Terms.Window, time.Hour)
	p.pruneAll()
	is(t, second(p.reader(archive()).Vault(p.ctx, p.id)), anchor.ErrPruned)
}

func FuzzImportUpdates(f *testing.F) {
	d := newVault(f, testchain.Shared(f).Node)
	must(d.submit(d.next()))
	want := must(d.owner.Vault(d.ctx, d.id))
	f.Add(must(d.owner.ExportUpdates(d.ctx, d.id, want.Latest.Block)))
	f.Add([]byte{0xc1, 0xc0})
	f.Fuzz(func(t *testing.T, export []byte) {
		client := d.owner.WithArchive(anchor.Archive{Store: newObjects(), UpdatesOnly: true})
		if next, err := client.ImportUpdates(t.Context(), d.id, export); err == nil && next == 0 {
			got := must(client.Vault(t.Context(), d.id))
			equal(t, "the vault", fmt.Sprint(got.Terms, got.Latest.Command), fmt.Sprint(want.Terms, want.Latest.Command))
		}
	})
}
