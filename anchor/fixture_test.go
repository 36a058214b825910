package anchor_test

import (
	"context"
	"crypto/rand"
	"errors"
	"flag"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestMain(m *testing.M) {
	// These tests mostly wait, so more of them than there are cores can run at once.
	_ = flag.Set("test.parallel", "8")
	testtool.Hasten()
	m.Run()
}

// holding is what a provider holds of a vault: real blocks under real tags.
type holding struct {
	scheme  audit.Scheme
	key     []byte
	prover  *audit.Prover
	extents audit.Extents
	blocks  []byte
	tags    []byte
}

func newHolding(scheme audit.Scheme, vault common.Hash, blocks int) *holding {
	secret := must(audit.NewSecret(scheme, randomHash(), vault))
	data := make([]byte, blocks*audit.BlockSize)
	_, _ = rand.Read(data)
	extent, stored, tags, err := secret.NewTagger().Tag(data)
	if err != nil {
		panic(err)
	}
	prover := must(audit.NewProver(scheme, vault, secret.PublicKey(), secret.Params()))
	return &holding{scheme, secret.PublicKey(), prover, audit.Extents{extent}, stored, tags}
}

// compactHolding serves any vault, since compact tags are not bound to one.
var compactHolding = sync.OnceValue(func() *holding { return newHolding(audit.Compact, common.Hash{}, 8) })

// answer proves a round from the block and tag that swap names in place of each position.
func (h *holding) answer(round anchor.Round, swap func(uint64) (block, tag uint64)) anchor.Answer {
	challenge := must(round.Challenge())
	proof := must(h.prover.Prove(context.Background(), challenge, h.extents, func(sample int, block, tag []byte) error {
		b, t := swap(challenge.Positions()[sample])
		copy(block, h.blocks[int(b)*len(block)%len(h.blocks):])
		copy(tag, h.tags[int(t)*len(tag):])
		return nil
	}))
	return anchor.Answer{Round: round, Key: h.key, Extents: h.extents.Bytes(), Proof: proof}
}

func (h *holding) honest(round anchor.Round) anchor.Answer {
	return h.answer(round, func(position uint64) (uint64, uint64) { return position, position })
}

// testVault is a vault with its two parties.
type testVault struct {
	*holding
	t               testing.TB
	ctx             context.Context
	owner, provider *anchor.Client
	terms           anchor.Terms
	id              common.Hash
}

// propose returns a vault that is not on the chain yet.
func propose(t testing.TB, owner, provider *anchor.Client, changes ...func(*anchor.Terms)) *testVault {
	d := &testVault{holding: compactHolding(), t: t, ctx: t.Context(), owner: owner, provider: provider}
	d.terms = anchor.Terms{
		Owner: owner.Address(), Provider: provider.Address(), Salt: randomHash(), Scheme: uint8(audit.Compact),
		Window: time.Hour, MaxSamples: 460, Note: []byte("sealed"),
	}
	for _, change := range changes {
		change(&d.terms)
	}
	d.id = d.terms.Vault()
	if scheme := audit.Scheme(d.terms.Scheme); scheme == audit.BLS || scheme == audit.Algebraic {
		d.holding = newHolding(scheme, d.id, 8)
	}
	if d.terms.Key == nil {
		d.terms.Key = d.key
	}
	return d
}

// newVault makes a vault between two new accounts, and stores its blocks.
func newVault(t testing.TB, node testchain.Node, changes ...func(*anchor.Terms)) *testVault {
	t.Helper()
	return propose(t, node.Client(t, testchain.Key()), node.Client(t, testchain.Key()), changes...).start()
}

func (d *testVault) start() *testVault {
	d.t.Helper()
	ok(d.t, second(d.create()))
	ok(d.t, second(d.submit(d.next())))
	return d
}

func (d *testVault) create() (anchor.Receipt, error) {
	return d.owner.Create(d.ctx, d.terms, must(d.owner.Sign(d.terms)), must(d.provider.Sign(d.terms)))
}

func (d *testVault) status() anchor.Status { return must(d.owner.Status(d.ctx, d.id)) }

// next is a command that the vault would accept.
func (d *testVault) next() anchor.Command {
	s := d.status()
	head := make([]byte, 150)
	_, _ = rand.Read(head)
	return anchor.Command{
		Vault: d.id, Seq: s.Seq + 1, Previous: s.State, Kind: anchor.KindPut, Version: s.Seq + 1,
		PackRoot: randomHash(), CatalogRoot: randomHash(), ExtentsHash: d.extents.Hash(), Blocks: d.extents.Blocks(),
		Head: head, Expiry: s.Now.Add(time.Hour),
	}
}

func (d *testVault) submit(m anchor.Command) (anchor.Receipt, error) {
	return d.owner.Update(d.ctx, m, must(d.owner.Sign(m)), must(d.provider.Sign(m)))
}

func (d *testVault) request() anchor.Request { return anchor.Request{Vault: d.id, Samples: 460} }

func (d *testVault) open() anchor.Round { return must(d.owner.Open(d.ctx, d.request())) }

func (d *testVault) openAttested() anchor.Round {
	return must(d.owner.Open(d.ctx, anchor.Request{Vault: d.id, Samples: 5, Attested: true}))
}

// judged submits an answer and requires the contract's verdict.
func (d *testVault) judged(answer anchor.Answer, want anchor.Outcome) {
	d.t.Helper()
	got, err := d.provider.Answer(d.ctx, answer)
	ok(d.t, err)
	equal(d.t, "the verdict", got, want)
}

func (d *testVault) pass() anchor.Round {
	d.t.Helper()
	round := d.open()
	d.judged(d.honest(round), anchor.Passed)
	return round
}

func (d *testVault) history(q anchor.Query) []anchor.Record {
	return must(d.owner.History(d.ctx, d.id, q))
}

func randomHash() (h common.Hash) {
	_, _ = rand.Read(h[:])
	return h
}

// must is for the steps that set a test up.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func second[T any](_ T, err error) error { return err }

func ok(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %+v, want %+v", what, got, want)
	}
}

func is(t testing.TB, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Fatalf("got the error %v, want %v", err, want)
	}
}

// refused requires one particular error of the contract.
func refused(t testing.TB, err error, name string) {
	t.Helper()
	if refusal, is := errors.AsType[*anchor.Refusal](err); !is || refusal.Name != name {
		t.Fatalf("got the error %v, want the contract's %s", err, name)
	}
}

func concurrently(count int, do func(i int)) {
	var group sync.WaitGroup
	for i := range count {
		group.Go(func() { do(i) })
	}
	group.Wait()
}

// eventually polls until done; the test's own timeout ends a hang.
func eventually(done func() bool) {
	for !done() {
		time.Sleep(5 * time.Millisecond)
	}
}
