package inplace

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"math/big"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	secretByte = 0xa7
	sectorSize = 31
)

var schemes = map[string]audit.Scheme{"compact": audit.Compact, "bls": audit.BLS}

// observer knows only what the chain shows to anyone.
type observer struct {
	t    testing.TB
	node *ethclient.Client
}

func observe(t testing.TB, node testchain.Node) observer {
	client := must(ethclient.Dial(node.URL))
	t.Cleanup(client.Close)
	return observer{t, client}
}

func (o observer) calldata(tx common.Hash) []byte {
	sent, _, err := o.node.TransactionByHash(o.t.Context(), tx)
	check(o.t, err)
	return sent.Data()
}

// proof finds a round's proof in the provider's transaction by its length, or returns nil.
func (o observer) proof(scheme audit.Scheme, round anchor.Record) []byte {
	data, length := o.calldata(round.EndTx), common.BigToHash(big.NewInt(int64(scheme.ProofSize())))
	for at := len(data) - scheme.ProofSize() - len(length); at >= 0; at -= len(length) {
		if common.Hash(data[at:]) == length {
			return data[at+len(length):][:scheme.ProofSize()]
		}
	}
	return nil
}

// point is a value of the polynomial whose coefficients are a block's sectors.
type point struct{ z, value fr.Element }

// solve takes y = v·F(z) from a round on one block, and divides by v.
func (o observer) solve(scheme audit.Scheme, round anchor.Record) (p point) {
	o.t.Helper()
	proof := o.proof(scheme, round)
	if round.Samples != 1 || proof == nil {
		o.t.Fatalf("that is no proof of one block: %+v", round)
	}
	var v fr.Element
	v.SetBytes(crypto.Keccak256(round.Seed[:], make([]byte, 32))[16:]).Add(&v, new(fr.One()))
	p.z.SetBytes(crypto.Keccak256(round.Seed[:], []byte("z")))
	p.value.SetBytes(proof[len(proof)-fr.Bytes:]).Div(&p.value, &v)
	return p
}

// firstSector eliminates one further sector with each point after the first. It reports whether one byte is left.
func firstSector(points []point) (value byte, isByte bool) {
	var sum fr.Element
	for i, p := range points {
		term := p.value
		for j, other := range points {
			if j != i {
				term.Mul(&term, &other.z).Div(&term, new(fr.Element).Sub(&other.z, &p.z))
			}
		}
		sum.Add(&sum, &term)
	}
	return byte(sum.Uint64()), sum.IsUint64() && sum.Uint64() < 256
}

func evaluate(content []byte, z fr.Element) (value fr.Element) {
	for _, sector := range slices.Backward(slices.Collect(slices.Chunk(slices.Clone(content), sectorSize))) {
		slices.Reverse(sector)
		value.Mul(&value, &z).Add(&value, new(fr.Element).SetBytes(sector))
	}
	return value
}

// agree reports whether two blocks have far more bytes in common than chance would give them.
func agree(a, b []byte) bool {
	same := 0
	for i := range a {
		if a[i] == b[i] {
			same++
		}
	}
	return same > len(a)/128
}

func TestRoundsOnAOneByteObjectRevealNothing(t *testing.T) {
	const secretSectors = 3
	each(t, schemes, func(t *testing.T, scheme audit.Scheme) {
		r := newScanned(t, files{"pin": {secretByte}}, func(s *setup) { s.Scheme = scheme })
		public, ctx := observe(t, r.provider.Node), t.Context()

		// The control has the byte bare in its first block, and beside a few secret sectors in its second.
		blocks := make([]byte, 2*block)
		blocks[0], blocks[block] = secretByte, secretByte
		copy(blocks[block+sectorSize:], randomBytes(1, secretSectors*sectorSize))
		control := r.provider.NewOwner().Create(anchor.Terms{Scheme: uint8(scheme), Window: anchor.MaxWindow})
		control.PutPacks(blocks)
		attackControl := func(position uint64, rounds int) (points []point) {
			for range rounds {
				round := must(control.Chain.Open(ctx, anchor.Request{Vault: control.ID, Samples: 1, Scope: audit.Scope{{Start: position, Count: 1}}.Bytes()}))
				points = append(points, public.solve(scheme, must(control.Chain.Wait(ctx, round))))
			}
			return points
		}
		for position, rounds := range []int{1, 1 + secretSectors} {
			if value, isByte := firstSector(attackControl(uint64(position), rounds)); !isByte || value != secretByte {
				t.Fatalf("the attack with %d rounds fails even on a block without a mask", rounds)
			}
		}

		// Enough rounds would give away the whole block as it is proved, and nothing else. So that must be noise.
		shown := masked(t, r.remote(), r.packOf("pin").leaf)
		if agree(shown, blocks[:block]) {
			t.Error("the block that is proved resembles the object")
		}
		var points []point
		for range 2 + secretSectors {
			p := public.solve(scheme, r.expectRound(vault.AuditOptions{Path: "pin"}, anchor.Passed))
			if p.value != evaluate(shown, p.z) {
				t.Fatal("the proof is not of the masked block")
			}
			points = append(points, p)
			if value, isByte := firstSector(points); isByte {
				t.Fatalf("%d rounds give away the byte %#x", len(points), value)
			}
		}
	}, "compact")
}

func TestEqualContentNeverLooksEqual(t *testing.T) {
	t.Parallel()
	zeros := make([]byte, 2*block)
	r := newScanned(t, files{"keep": {1}, "twin": {secretByte}, "pin": {secretByte}, "zeros": zeros})
	var seen [][]byte
	look := func(r *rig, names ...string) {
		for _, name := range names {
			p := r.packOf(name)
			piece := slices.Index(p.names(), name)
			seen = slices.AppendSeq(seen, slices.Chunk(objectpack.Span(masked(t, r.remote(), p.leaf), p.start(piece), int(p.pieces[piece].Count)), block))
		}
	}
	look(r, "pin", "twin", "zeros")
	first := r.objects()["pin"]

	second := r.otherHome()
	second = second.withNewVault(second.config)
	second.expectScan(ScanOptions{}, nil)
	look(second, "pin")
	if r.now().maskKey() == second.now().maskKey() {
		t.Error("two vaults share the key that their providers are given")
	}

	for _, content := range []byte{secretByte + 1, secretByte} {
		r.write("pin", []byte{content})
		r.expectScan(ScanOptions{Accept: true}, nil, "pin altered accepted")
		look(r, "pin")
	}
	if again := r.objects()["pin"]; r.now().saltKey().Salt(&again) == r.now().saltKey().Salt(&first) {
		t.Error("two reads share their salt")
	}
	for i, a := range seen {
		for j, b := range seen[:i] {
			if agree(a, b) {
				t.Errorf("blocks %d and %d are under one keystream", j, i)
			}
		}
	}

	// This is what another content would look like if a nonce were used again.
	reused := make([]byte, block)
	objectpack.NewMask(r.now().maskKey()).Apply(objectpack.Map{first.Piece(0, 1)}, reused)
	if !agree(reused, seen[0]) {
		t.Error("the comparison does not notice a keystream that is used twice")
	}
}

func TestTheChainShowsNoNameAndNoHashOfContent(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	content := files{"patients/jane-doe.txt": []byte("the diagnosis of Jane Doe"), "payroll-2026": randomBytes(1, block), "resignation": randomBytes(2, 40)}
	r := newScanned(t, content, func(s *setup) { s.node, s.Exclude = chain.Node, []string{"merger-plans"} })
	key := r.now().maskKey()
	secrets := map[string][]byte{"the source's name": []byte(sourceName), "an exclude": []byte("merger-plans"), "the mask's key": key[:]}
	for name, o := range r.objects() {
		padded := append(slices.Clone(content[name]), make([]byte, block-len(content[name]))...)
		for what, secret := range map[string][]byte{
			"name": []byte(name[:8]), "start": content[name][:16], "SHA-256": o.Sum[:], "Keccak": crypto.Keccak256(content[name]), "nonce": o.Nonce[:],
			"block hash": new(storage.HashBlock(padded))[:], "name's hash": new(sha256.Sum256([]byte(name)))[:], "salt": new(r.now().saltKey().Salt(&o))[:],
		} {
			secrets["the "+what+" of "+name] = secret
		}
	}
	r.expectRound(vault.AuditOptions{}, anchor.Passed)
	r.expectRound(vault.AuditOptions{Path: "patients"}, anchor.Passed)
	r.expectRound(vault.AuditOptions{Spot: true}, anchor.Passed)
	r.remove("resignation")
	r.expectRound(vault.AuditOptions{}, anchor.Failed)
	root := r.expectScan(ScanOptions{Accept: true}, nil, "resignation removed accepted").Root

	var shown []byte
	public := observe(t, chain.Node)
	for number := range chain.Head(t) + 1 {
		for _, tx := range must(public.node.BlockByNumber(t.Context(), new(big.Int).SetUint64(number))).Transactions() {
			shown = append(shown, tx.Data()...)
			for _, event := range must(public.node.TransactionReceipt(t.Context(), tx.Hash())).Logs {
				shown = append(shown, event.Data...)
			}
		}
	}
	if !bytes.Contains(shown, root[:]) {
		t.Fatal("the search does not even find the catalog root")
	}
	for what, secret := range secrets {
		if bytes.Contains(shown, secret) {
			t.Errorf("%s is on chain", what)
		}
	}
}

func TestNobodyButTheOwnerSeesHowAnObjectHasChanged(t *testing.T) {
	each(t, schemes, func(t *testing.T, scheme audit.Scheme) {
		r := newScanned(t, files{"keep": randomBytes(1, 9), "pin": {secretByte}}, func(s *setup) { s.Scheme = scheme })
		_, client := r.nameAuditor()
		ctx, auditor, manifest, leaf := t.Context(), client.Vault(r.config.ID), r.manifest(), r.packOf("pin").leaf
		before, seed := masked(t, auditor, leaf), [32]byte{1}
		position := manifest[:slices.Index(manifest, leaf)].Blocks() + 1
		witness := func() (found []byte) {
			err := auditor.Witnesses(ctx, r.now().replica.PackRoot(), []uint64{position}, func(_ uint64, w storage.Witness) error {
				found = w.Block
				return nil
			})
			check(t, err)
			return found
		}
		proofs := func(remote api.Vault) []error {
			_, ofState := remote.Prove(ctx, r.now().replica.PackRoot(), seed, 1, audit.Scope{{Start: position, Count: 1}})
			_, ofPiece := remote.ProvePieces(ctx, seed, []api.Piece{{Leaf: leaf, First: 1, Count: 1}})
			return []error{ofState, ofPiece}
		}
		if check(t, errors.Join(proofs(auditor)...)); !bytes.Equal(witness(), before[block:]) {
			t.Fatal("the auditor gets no witness of an intact block")
		}

		r.rot("pin", 0)
		// Each check is also the first request after a restart, when the provider has yet to learn that the vault is masked.
		for _, refused := range []func(){
			func() {
				for _, err := range proofs(auditor) {
					wantError(t, err, api.ErrNotFound, "can't prove")
				}
			},
			func() {
				if got := witness(); len(got) > 0 {
					t.Error("the auditor gets a witness of the altered block")
				}
			},
			func() {
				if got := masked(t, auditor, leaf); !bytes.Equal(got[:block], before[:block]) || !bytes.Equal(got[block:], make([]byte, block)) {
					t.Error("the pack does not read as its intact block and zeros")
				}
				part := make([]byte, 1)
				if must(auditor.Read(ctx, leaf.Root, block, part)); part[0] != 0 {
					t.Error("a read of one byte shows the altered block")
				}
			},
			func() {
				round := r.expectRound(vault.AuditOptions{Path: "pin"}, anchor.Failed)
				if !round.Conceded || observe(t, r.provider.Node).proof(scheme, round) != nil {
					t.Errorf("a wrong proof went on chain: %+v", round)
				}
			},
		} {
			r.lose()
			refused()
		}
		check(t, errors.Join(proofs(r.remote())...))

		// Without the hashes, the provider can't tell which blocks it may show.
		r.lose("hashes")
		if n, err := auditor.Read(ctx, leaf.Root, 0, make([]byte, 2*block)); err == nil && n > block || len(witness()) > 0 {
			t.Error("the altered block is shown once its hash is lost")
		}
	}, "compact")
}

func TestAnObjectThatIsGoneShowsNoBareKeystream(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	_, client := r.nameAuditor()
	auditor, leaf := client.Vault(r.config.ID), r.packOf("b").leaf
	want := masked(t, auditor, leaf)
	r.remove("a")
	r.write("b", content["b"][:block+1])
	clear(objectpack.Span(want, 0, 1))
	clear(objectpack.Span(want, 2, 2))
	if !bytes.Equal(masked(t, auditor, leaf), want) {
		t.Error("the blocks that the source lacks do not read as zeros")
	}
}

func TestOnlyTheOwnerIsToldAnObjectsName(t *testing.T) {
	t.Parallel()
	const name = "jane-doe"
	r := newScanned(t, files{"keep": {1}, name: {2}})
	_, client := r.nameAuditor()
	ctx, manifest, leaf := t.Context(), r.manifest(), r.packOf(name).leaf
	// Not even root can follow this link.
	r.remove(name)
	check(t, os.Symlink(strings.Repeat("x", 300), r.path(name)))

	var asking sync.WaitGroup
	for who, remote := range map[string]api.Vault{"owner": r.remote(), "auditor": client.Vault(r.config.ID)} {
		for what, ask := range map[string]func() error{
			"read":     func() error { return second(remote.Read(ctx, leaf.Root, 0, make([]byte, 2*block))) },
			"proof":    func() error { return second(remote.Prove(ctx, r.now().replica.PackRoot(), [32]byte{}, 100, nil)) },
			"pieces":   func() error { return second(remote.ProvePieces(ctx, [32]byte{}, []api.Piece{{Leaf: leaf, Count: 2}})) },
			"suspects": func() error { return second(remote.Suspects(ctx, leaf)) },
			"witness": func() error {
				position := manifest[:slices.Index(manifest, leaf)].Blocks()
				return remote.Witnesses(ctx, r.now().replica.PackRoot(), []uint64{position}, func(uint64, storage.Witness) error { return nil })
			},
		} {
			asking.Go(func() {
				err := ask()
				if !errors.Is(err, api.ErrUnreachable) || strings.Contains(err.Error(), name) != (who == "owner") || strings.Contains(err.Error(), r.dir) {
					t.Errorf("the %s asks for a %s, and is told: %v", who, what, err)
				}
			})
		}
	}
	asking.Wait()
}

func second[T any](_ T, err error) error { return err }

func TestAnAuditorMayUseNoRouteOfTheSource(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	_, client := r.nameAuditor()
	ctx, auditor, p := t.Context(), client.Vault(r.config.ID), r.packOf("a")
	hashes, leaves := must(auditor.Hashes(ctx, p.leaf)), []storage.Leaf{p.leaf}
	for route, err := range map[string]error{
		"list":    second(client.Source(sourceName).List(ctx, "", 0)),
		"read":    readOne(ctx, client.Source(sourceName), "a"),
		"bind":    auditor.Bind(ctx, api.Binding{Source: sourceName}),
		"objects": second(auditor.StageObjects(ctx, p.leaf, r.ledger.packs[p.leaf.Root])),
		"checks":  auditor.CheckTags(ctx, leaves),
		"repack":  second(auditor.Repack(ctx, api.Repacking{Old: p.leaf, New: p.leaf})),
		"map":     auditor.PutMap(ctx, p.leaf, p.pieces),
		"parity":  second(auditor.FromParity(ctx, p.leaf)),
		"renew":   second(auditor.RenewParity(ctx, leaves)),
		"patch":   auditor.PutPatch(ctx, p.leaf, hashes, nil),
		"restore": auditor.Restore(ctx, api.Restoration{Packs: leaves}),
	} {
		if !errors.Is(err, api.ErrDenied) {
			t.Errorf("%s: got %v", route, err)
		}
	}
}

func readOne(ctx context.Context, from api.Source, name string) error {
	return second(from.Read(ctx, []api.ObjectRange{{Name: name, Length: 1}}, make([]byte, 1+api.ReadRoom(1))))
}
