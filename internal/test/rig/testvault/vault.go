package testvault

import (
	"cmp"
	"crypto/ecdsa"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
)

// Owner has any number of vaults at one provider.
type Owner struct {
	Key    *ecdsa.PrivateKey
	Chain  *anchor.Client
	Client *api.Client
	at     *Provider
}

// NewOwner makes and funds an account.
func (p *Provider) NewOwner() *Owner { return p.ownerOn(p.Node.Contract, testchain.Key()) }

func (p *Provider) ownerOn(contract common.Address, key *ecdsa.PrivateKey) *Owner {
	node := p.Node
	node.Contract = contract
	return &Owner{key, node.Client(p.t, key), p.ClientOn(contract, key), p}
}

// Vault is an owner's view of one vault.
type Vault struct {
	*Owner
	ID       common.Hash
	Secret   *audit.Secret
	Manifest storage.Manifest
	terms    anchor.Terms
	t        testing.TB
}

// Create fills in what the terms leave out: the compact scheme, a long window and 460 samples.
func (o *Owner) Create(terms anchor.Terms) *Vault {
	t := o.at.t
	terms.Owner, terms.Provider, terms.Salt = o.Chain.Address(), o.at.account, common.Hash(random(common.HashLength))
	terms.Scheme = cmp.Or(terms.Scheme, uint8(audit.Compact))
	terms.Window, terms.MaxSamples = cmp.Or(terms.Window, time.Hour), cmp.Or(terms.MaxSamples, audit.DefaultSamples)
	secret, err := audit.NewSecret(audit.Scheme(terms.Scheme), terms.Salt, terms.Vault())
	Must(t, err)
	terms.Key = secret.PublicKey()
	v := &Vault{Owner: o, ID: terms.Vault(), Secret: secret, terms: terms, t: t}
	v.create()
	return v
}

func (v *Vault) create() {
	theirs, err := v.Client.Register(v.t.Context(), v.terms, v.Secret.Params())
	Must(v.t, err)
	ours, err := v.Chain.Sign(v.terms)
	Must(v.t, err)
	_, err = v.Chain.Create(v.t.Context(), v.terms, ours, theirs)
	Must(v.t, err)
}

// SetLock has the provider sign a lock, and records it if the contract can.
func (v *Vault) SetLock(period time.Duration) {
	ctx, remote := v.t.Context(), v.Client.Vault(v.ID)
	state, err := remote.Lock(ctx)
	Must(v.t, err)
	change := anchor.LockChange{Vault: v.ID, Period: period, Serial: state.Serial + 1}
	ours, err := v.Chain.Sign(change)
	Must(v.t, err)
	theirs, err := remote.SetLock(ctx, change, ours)
	if err == nil && v.Chain.Version() > 1 {
		_, err = v.Chain.SetLock(ctx, change, ours, theirs)
	}
	Must(v.t, err)
}

// Migrate returns the vault on another of its provider's contracts. It leaves it open on this one.
func (v *Vault) Migrate(contract common.Address) *Vault {
	moved := *v
	moved.Owner = v.at.ownerOn(contract, v.Key)
	moved.create()
	_, err := moved.Chain.SetOrigin(v.t.Context(), v.ID, v.Chain.Domain().Contract)
	Must(v.t, err)
	moved.update(anchor.KindMigrate, nil, nil)
	return &moved
}

func random(n int) []byte {
	data := make([]byte, n)
	_, _ = rand.Read(data) // never fails
	return data
}

// Name lets an account audit the vault.
func (v *Vault) Name(auditor *ecdsa.PrivateKey) {
	_, err := v.Chain.SetAuditor(v.t.Context(), v.ID, crypto.PubkeyToAddress(auditor.PublicKey), true)
	Must(v.t, err)
}

// Put anchors new packs of so many blocks each.
func (v *Vault) Put(sizes ...int) []storage.Leaf {
	var packs [][]byte
	for _, blocks := range sizes {
		packs = append(packs, random(blocks*audit.BlockSize))
	}
	return v.PutPacks(packs...)
}

// PutPacks anchors new packs with just these blocks.
func (v *Vault) PutPacks(packs ...[]byte) []storage.Leaf {
	tagger := v.Secret.NewTagger()
	var leaves []storage.Leaf
	for _, blocks := range packs {
		extent, stored, tags, err := tagger.Tag(blocks)
		Must(v.t, err)
		root := storage.MerkleRoot(storage.HashBlocks(stored, v.Secret.Scheme().StoredBlockSize()))
		leaf := storage.Leaf{ID: storage.PackID(root[:]), Root: root, Tags: extent}
		Must(v.t, v.Client.Vault(v.ID).StagePack(v.t.Context(), leaf, stored, tags))
		leaves = append(leaves, leaf)
	}
	v.update(anchor.KindPut, leaves, nil)
	return leaves
}

// Prune drops packs, and has the provider free them if it may.
func (v *Vault) Prune(leaves ...storage.Leaf) {
	v.update(anchor.KindPrune, nil, leaves)
	_, err := v.Client.Vault(v.ID).Collect(v.t.Context())
	Must(v.t, err)
}

// Renumber gives a pack new tag ids.
func (v *Vault) Renumber(old storage.Leaf) storage.Leaf {
	fresh, deltas, err := v.Secret.NewTagger().Renumber(old.Tags)
	Must(v.t, err)
	change := api.Renumbering{Old: old, New: fresh, Deltas: deltas}
	Must(v.t, v.Client.Vault(v.ID).Renumber(v.t.Context(), []api.Renumbering{change}))
	v.update(anchor.KindRenumber, []storage.Leaf{change.Leaf()}, []storage.Leaf{old})
	return change.Leaf()
}

// Status reads the vault from the chain.
func (v *Vault) Status() anchor.Status {
	status, err := v.Chain.Status(v.t.Context(), v.ID)
	Must(v.t, err)
	return status
}

func (v *Vault) update(kind anchor.Kind, add, remove []storage.Leaf) {
	next, err := v.Manifest.Apply(add, remove)
	Must(v.t, err)
	status := v.Status()
	command := anchor.Command{
		Vault: v.ID, Seq: status.Seq + 1, Previous: status.State, Kind: kind, Version: status.Seq + 1,
		PackRoot: common.Hash(next.Root()), ExtentsHash: next.Extents().Hash(), Blocks: next.Blocks(), Expiry: status.Now.Add(time.Hour),
	}
	ours, err := v.Chain.Sign(command)
	Must(v.t, err)
	theirs, err := v.Client.Vault(v.ID).Countersign(v.t.Context(), command, ours, packlist.Flat(v.Manifest), packlist.Flat(next))
	Must(v.t, err)
	_, err = v.Chain.Update(v.t.Context(), command, ours, theirs)
	Must(v.t, err)
	v.Manifest = next
}

// PackFile is where the provider keeps a pack's bytes.
func (v *Vault) PackFile(leaf storage.Leaf) string {
	return v.at.Path(v.ID, "packs", leaf.Root.String())
}

// TagsFile is where the provider keeps a pack's tags.
func (v *Vault) TagsFile(leaf storage.Leaf) string {
	return v.at.Path(v.ID, "tags", fmt.Sprintf("%s-%x", leaf.Root, leaf.Tags.Append(nil)))
}

// Flip changes one bit in each of the blocks, on the provider's disk.
func (v *Vault) Flip(leaf storage.Leaf, blocks ...uint32) {
	for _, block := range blocks {
		FlipBit(v.t, v.PackFile(leaf), int64(block)*int64(v.Secret.Scheme().StoredBlockSize())+1000)
	}
}

// FlipBit changes one bit of a file in place.
func FlipBit(t testing.TB, path string, offset int64) {
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	Must(t, err)
	var b [1]byte
	_, readErr := file.ReadAt(b[:], offset)
	b[0] ^= 1
	_, writeErr := file.WriteAt(b[:], offset)
	Must(t, errors.Join(readErr, writeErr, file.Close()))
}
