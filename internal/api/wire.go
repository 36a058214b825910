// Package api is the provider's HTTP interface: its messages, how requests are signed, and the client.
package api

import (
	"encoding/hex"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// Version is the interface's version, and Prefix starts its routes.
const (
	Version = 1
	Prefix  = "/v1"
)

// ContractParameter names, in a query, the contract that a request is about.
const ContractParameter = "contract"

// The limits of every provider.
const (
	// MaxChanges is the most leaves that one request adds and removes. The client sends a larger change as drafts.
	MaxChanges = packlist.MaxFlatPacks
	// MaxPagesBytes is the size of the largest batch of pages.
	MaxPagesBytes = packlist.MaxBatch * (packlist.MaxPageBytes + 8)
	// MaxProofBlocks is the most blocks in one off-chain proof.
	MaxProofBlocks = 4096
	// MaxBatch is the most leaves in one request to Holds or Renumber. The client splits longer lists.
	MaxBatch = 2048
	// MaxRenumberBlocks is the most blocks in one request to Renumber. The client splits longer lists.
	MaxRenumberBlocks = 16384
	// MaxWitnesses is the most witnesses in one reply. The client splits longer lists.
	MaxWitnesses = 64
	// MaxGrantBytes is the most bytes in a grant, its ranges included.
	MaxGrantBytes = 64 << 20
	// MaxGrantRanges is the most ranges in a grant.
	MaxGrantRanges = 1 << 18
	// MaxGrants is the most grants on one vault.
	MaxGrants = 4096
	// MaxHolds is the most dropped states that a lock keeps of one vault. Then no update may drop more until one is let go.
	MaxHolds = 4096
	// MaxStoredBlock and MaxTagBytes bound a block and its tag in every scheme.
	MaxStoredBlock = 64 << 10
	MaxTagBytes    = 256
)

// Info is what a provider tells anyone, as JSON. All other structured bodies are RLP.
type Info struct {
	Version  int            `json:"version"`
	Provider common.Address `json:"provider"`
	ChainID  uint64         `json:"chain_id"`
	// Contract is the one that a request is about unless it names another. Contracts lists all, if there are several.
	Contract  common.Address   `json:"contract"`
	Contracts []common.Address `json:"contracts,omitempty"`
	Limits    Limits           `json:"limits"`
	// Session and Time go into each Token.
	Session common.Hash `json:"session"`
	Time    int64       `json:"time"`
}

// Serves reports whether the provider takes vaults on a contract.
func (i Info) Serves(domain anchor.Domain) bool {
	return i.ChainID == domain.ChainID && (i.Contract == domain.Contract || slices.Contains(i.Contracts, domain.Contract))
}

// Limits are those that a provider's operator sets, and the main fixed ones.
type Limits struct {
	MinWindowSeconds   uint64 `json:"min_window_seconds"`
	MinIntervalSeconds uint64 `json:"min_interval_seconds"`
	MaxNoticeSeconds   uint64 `json:"max_notice_seconds"`
	MaxSamples         uint64 `json:"max_samples"`
	// MaxLockSeconds is 0 at a provider that takes no lock, as one of the first release.
	MaxLockSeconds uint64 `json:"max_lock_seconds"`
	// GraceSeconds is how long an upload that no update commits is kept.
	GraceSeconds      uint64 `json:"grace_seconds"`
	RequestsPerSecond uint64 `json:"requests_per_second"`
	MaxPackBlocks     uint64 `json:"max_pack_blocks"`
	MaxPacks          uint64 `json:"max_packs"`
	MaxGrantBytes     uint64 `json:"max_grant_bytes"`
}

// Renumbering gives a pack new tag ids without sending its tags.
type Renumbering struct {
	Old storage.Leaf
	New audit.Extent
	// Deltas turn the old tags into the new ones.
	Deltas []byte
}

// Leaf is the pack's leaf once it is renumbered.
func (r Renumbering) Leaf() storage.Leaf {
	return storage.Leaf{ID: r.Old.ID, Root: r.Old.Root, Tags: r.New}
}

// Block is one stored block and its index in its pack.
type Block struct {
	Index uint32
	Data  []byte
}

// Mending is the body of Vault.Mend.
type Mending struct {
	Hashes []storage.Hash
	Blocks []Block
}

// Piece is a series of blocks of one pack. First counts from the start of the pack.
type Piece struct {
	Leaf         storage.Leaf
	First, Count uint32
}

// Extent lists the piece's tag ids.
func (p Piece) Extent() audit.Extent {
	return audit.Extent{Run: p.Leaf.Tags.Run, First: p.Leaf.Tags.First + p.First, Count: p.Count}
}

// PieceChallenge is the body of Vault.ProvePieces.
type PieceChallenge struct {
	Seed   [32]byte
	Pieces []Piece
}

// StateChallenge is the body of Vault.Prove.
type StateChallenge struct {
	Seed    [32]byte
	Samples uint32
	Scope   audit.Scope
}

// Collected is the result of a collection, in bytes.
type Collected struct {
	// Freed includes what the process has freed unasked since the newest update, and not yet told.
	Freed uint64
	// Held is what the current state does not need, but the provider must keep for now.
	Held uint64
	// Stored is all that the vault now takes at the provider.
	Stored uint64
}

// GrantID is the owner's name for a grant.
type GrantID [16]byte

func (id GrantID) String() string { return hex.EncodeToString(id[:]) }

// ByteRange is a part of a pack, in stored bytes.
type ByteRange struct {
	Root           storage.Hash
	Offset, Length uint64
}

// Grant lets the holder of a share token fetch Sealed and read within Ranges.
type Grant struct {
	ID     GrantID
	Holder common.Address
	// Ranges may overlap and come in any order.
	Ranges []ByteRange
	Sealed []byte
}
