package layout

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/s3client"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Format is the version of the layout, and of the objects that hold plain bytes.
const Format = storemark.Format

// FormatObject says which format a store has.
func FormatObject(format int) blob.Object {
	return blob.Object{Key: FormatKey, Data: fmt.Appendf(nil, storemark.FormatText, format)}
}

// The names at the top of a store.
const (
	FormatKey    = storemark.FormatKey
	VaultsFolder = "vaults"
	OwnersFolder = "owners"
	NoncesFolder = "nonces"
	RoundLeases  = "leases/rounds"
	SenderLease  = "leases/sender"
	GasFolder    = "gas"
	MissedFolder = "missed"
	// ArchiveFolder holds copies of the vaults' terms and updates.
	ArchiveFolder = "record"
)

// Bookkeeping lists the folders whose objects are of no use once they are replaced or deleted.
var Bookkeeping = []string{"leases", NoncesFolder, s3client.ProbesFolder, GasFolder, MissedFolder}

// OwnerFolder lists an owner's registered vaults, with one object for each.
func OwnerFolder(owner common.Address) string { return fmt.Sprintf("%s/%x", OwnersFolder, owner[:]) }

// Kind is a name in a vault's folder.
type Kind string

// The first five are objects, and the others are folders.
const (
	Terms  Kind = "terms"
	Params Kind = "params"
	Ledger Kind = "ledger"
	// SpareLock is a copy of the lock, for when the ledger is lost.
	SpareLock Kind = "lock"
	Binding   Kind = "source"
	Permits   Kind = "grants"
	Pack      Kind = "packs"
	Hashes    Kind = "hashes"
	Manifest  Kind = "manifests"
	// A manifest is stored twice, since it is the only map of a vault and has no parity.
	Spare Kind = "spare-manifests"
	// So is each page of a paged one. A Draft is the top of such a manifest, on the way to an update.
	Page      Kind = "pages"
	SparePage Kind = "spare-pages"
	Draft     Kind = "drafts"
	// Only tags that have passed their check are ever written as Tags.
	Tags      Kind = "tags"
	Unchecked Kind = "unchecked"
	// A pack of objects is not stored. It has a map instead, parity, and a patch while it is being mended.
	Map    Kind = "maps"
	Parity Kind = "parity"
	Patch  Kind = "patches"
)

// Item is an object that is named by a root. Only tags have an extent.
type Item struct {
	Kind   Kind
	Root   storage.Hash
	Extent audit.Extent
}

// At is the item of this kind for a root.
func (k Kind) At(root storage.Hash) Item { return Item{Kind: k, Root: root} }

// Of is the item of this kind for a pack.
func (k Kind) Of(leaf storage.Leaf) Item {
	if k == Tags || k == Unchecked {
		return Item{k, leaf.Root, leaf.Tags}
	}
	return k.At(leaf.Root)
}

// principals gives, for some kinds, the one that they are kept and deleted together with.
var principals = map[Kind]Kind{Hashes: Pack, Map: Pack, Parity: Pack, Spare: Manifest, SparePage: Page}

// Principal is the item that this one is kept for, or else the item itself.
func (it Item) Principal() Item {
	it.Kind = cmp.Or(principals[it.Kind], it.Kind)
	return it
}

// Spare is the second copy of a manifest or a page.
func (it Item) Spare() Item {
	if it.Kind == Page {
		return SparePage.At(it.Root)
	}
	return Spare.At(it.Root)
}

// WithDependants lists the items whose principal this one is. Only an in-place vault has maps and parity.
func (it Item) WithDependants(inPlace bool) []Item {
	items := []Item{it}
	for dependant, principal := range principals {
		if principal == it.Kind && (inPlace || dependant != Map && dependant != Parity) {
			items = append(items, dependant.At(it.Root))
		}
	}
	return items
}

// Folder holds all that is stored for one vault.
type Folder string

// FolderOf is a vault's folder.
func FolderOf(id common.Hash) Folder { return Folder(VaultsFolder + "/" + hex.EncodeToString(id[:])) }

// Path is the key of an object, or the name of a folder, directly within f.
func (f Folder) Path(k Kind) string { return string(f) + "/" + string(k) }

// KeyOf is an item's key in the store.
func (f Folder) KeyOf(it Item) string {
	key := f.Path(it.Kind) + "/" + it.Root.String()
	if it.Extent != (audit.Extent{}) {
		key += "-" + hex.EncodeToString(it.Extent.Append(nil))
	}
	return key
}

// ItemAt is the inverse of KeyOf.
func (f Folder) ItemAt(key string) (it Item, ok bool) {
	kind, name, _ := strings.Cut(strings.TrimPrefix(key, string(f)+"/"), "/")
	root, extent, hasExtent := strings.Cut(name, "-")
	var encoded [audit.ExtentSize]byte
	if !DecodeHex(it.Root[:], root) || hasExtent && !DecodeHex(encoded[:], extent) {
		return Item{}, false
	}
	return Item{Kind(kind), it.Root, audit.ParseExtent(encoded)}, true
}

// PackAt reads the vault and the root from the key of a pack.
func PackAt(key string) (id common.Hash, root storage.Hash, ok bool) {
	vault, name, _ := strings.Cut(strings.TrimPrefix(key, VaultsFolder+"/"), "/"+string(Pack)+"/")
	ok = DecodeHex(id[:], vault) && DecodeHex(root[:], name)
	return id, root, ok
}

// DecodeHex decodes text into to, and reports whether it is hexadecimal of exactly that size.
func DecodeHex(to []byte, text string) bool {
	if len(text) != 2*len(to) {
		return false
	}
	_, err := hex.Decode(to, []byte(text))
	return err == nil
}

// ListIDs lists the objects under a folder that are named by an id.
func ListIDs[ID ~[16]byte | ~[32]byte](ctx context.Context, store blob.Store, folder string) (ids []ID, err error) {
	for info, err := range store.List(ctx, folder) {
		if err != nil {
			return nil, err
		}
		var id ID
		if decoded := make([]byte, len(id)); DecodeHex(decoded, path.Base(info.Key)) {
			ids = append(ids, ID(decoded))
		}
	}
	return ids, nil
}

// MaxValue is the most bytes that are read for one encoded value.
const MaxValue = 4 << 20

// ErrDamaged is a blob.ErrNotFound: the object is there, but of no use.
var ErrDamaged = fmt.Errorf("damaged, so as good as gone: %w", blob.ErrNotFound)

// Encode gives a format byte, value in RLP, and the SHA-256 of both.
func Encode(key string, value any) blob.Object {
	data := bytes.NewBuffer([]byte{Format})
	_ = rlp.Encode(data, value) // the types are fixed, and memory takes every write
	sum := sha256.Sum256(data.Bytes())
	return blob.Object{Key: key, Data: append(data.Bytes(), sum[:]...)}
}

// Decode is the inverse of Encode.
func Decode(data []byte, value any) error {
	end := len(data) - sha256.Size
	if end < 1 || sha256.Sum256(data[:end]) != [sha256.Size]byte(data[end:]) {
		return ErrDamaged
	}
	if data[0] != Format {
		return fmt.Errorf("it has format %d, and this release reads format %d", data[0], Format)
	}
	return rlp.DecodeBytes(data[1:end], value)
}

// Load reads and decodes a value. It gives the version of a damaged one too, so that it can be replaced.
func Load(ctx context.Context, store blob.Store, key string, value any) (blob.Version, error) {
	data, version, err := store.Load(ctx, key, MaxValue)
	if err != nil {
		return "", err
	}
	if err := Decode(data, value); err != nil {
		return version, fmt.Errorf("read %s: %w", key, err)
	}
	return version, nil
}

type reader interface {
	ReadAt(ctx context.Context, key string, buffer []byte, offset int64) (int, error)
}

// ReadFull counts an object that ends too soon as damaged.
func ReadFull(ctx context.Context, store reader, key string, buffer []byte, offset int) error {
	n, err := store.ReadAt(ctx, key, buffer, int64(offset))
	if err == nil && n < len(buffer) {
		return fmt.Errorf("read %s: %w", key, ErrDamaged)
	}
	return err
}
