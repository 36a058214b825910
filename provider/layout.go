package provider

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// storeFormat is the version of the layout, and of the objects that hold plain bytes.
const storeFormat = 1

const (
	formatKey    = "format"
	formatText   = "holdfast provider store %d\n"
	vaultsFolder = "vaults"
	ownersFolder = "owners"
	roundsFolder = "leases/rounds"
	senderKey    = "leases/sender"

	maxRecord = 4 << 20
)

// kind is a folder of a vault whose objects are named by a root.
type kind string

const (
	kindPack     kind = "packs"
	kindHashes   kind = "hashes"
	kindManifest kind = "manifests"
	// A manifest is stored twice, since it is the only map of a vault and has no parity.
	kindSpare kind = "spare-manifests"
	// Only tags that have passed their check are ever written as kindTags.
	kindTags      kind = "tags"
	kindUnchecked kind = "unchecked"
)

// item names one such object. Only tags have an extent.
type item struct {
	kind   kind
	root   storage.Hash
	extent audit.Extent
}

func (k kind) of(leaf storage.Leaf) item {
	if k == kindTags || k == kindUnchecked {
		return item{k, leaf.Root, leaf.Tags}
	}
	return item{kind: k, root: leaf.Root}
}

// principal is the item whose fate this one shares.
func (it item) principal() item {
	switch it.kind {
	case kindHashes:
		it.kind = kindPack
	case kindSpare:
		it.kind = kindManifest
	default:
	}
	return it
}

// withDependants is the inverse of principal.
func (it item) withDependants() []item {
	switch it.kind {
	case kindPack:
		return []item{it, {kind: kindHashes, root: it.root}}
	case kindManifest:
		return []item{it, {kind: kindSpare, root: it.root}}
	default:
		return []item{it}
	}
}

func manifestItem(root storage.Hash) item { return item{kind: kindManifest, root: root} }

func (v *vault) folder() string { return vaultFolder(v.id) }

func vaultFolder(id common.Hash) string { return vaultsFolder + "/" + hex.EncodeToString(id[:]) }

func markerKey(account common.Address) string { return "provider-" + hex.EncodeToString(account[:]) }

func ownerFolder(owner common.Address) string {
	return ownersFolder + "/" + hex.EncodeToString(owner[:])
}

func termsKey(id common.Hash) string { return vaultFolder(id) + "/terms" }
func (v *vault) paramsKey() string   { return v.folder() + "/params" }
func (v *vault) ledgerKey() string   { return v.folder() + "/ledger" }
func (v *vault) leaseKey() string    { return fmt.Sprintf("leases/vaults/%x", v.id[:]) }
func (v *vault) indexKey() string    { return fmt.Sprintf("%s/%x", ownerFolder(v.Owner), v.id[:]) }
func (v *vault) grantFolder() string { return v.folder() + "/grants" }

func (v *vault) folderOf(k kind) string { return v.folder() + "/" + string(k) }

func (v *vault) key(it item) string {
	key := v.folderOf(it.kind) + "/" + it.root.String()
	if it.extent != (audit.Extent{}) {
		key += "-" + hex.EncodeToString(it.extent.Append(nil))
	}
	return key
}

// item is the inverse of key.
func (v *vault) item(key string) (it item, ok bool) {
	folder, name, _ := strings.Cut(strings.TrimPrefix(key, v.folder()+"/"), "/")
	root, extent, hasExtent := strings.Cut(name, "-")
	var encoded [audit.ExtentSize]byte
	if !decodeHex(it.root[:], root) || hasExtent && !decodeHex(encoded[:], extent) {
		return item{}, false
	}
	it.kind, it.extent = kind(folder), audit.ParseExtent(encoded)
	return it, true
}

func decodeHex(to []byte, text string) bool {
	if len(text) != 2*len(to) {
		return false
	}
	_, err := hex.Decode(to, []byte(text))
	return err == nil
}

// errDamaged is a blob.ErrNotFound: the object is there, but of no use.
var errDamaged = fmt.Errorf("damaged, so as good as gone: %w", blob.ErrNotFound)

// encodeRecord gives a format byte, value in RLP, and the SHA-256 of both.
func encodeRecord(key string, value any) blob.Object {
	data := bytes.NewBuffer([]byte{storeFormat})
	_ = rlp.Encode(data, value) // the types are fixed, and memory takes every write
	sum := sha256.Sum256(data.Bytes())
	return blob.Object{Key: key, Data: append(data.Bytes(), sum[:]...)}
}

func decodeRecord(data []byte, value any) error {
	end := len(data) - sha256.Size
	if end < 1 || sha256.Sum256(data[:end]) != [sha256.Size]byte(data[end:]) {
		return errDamaged
	}
	if data[0] != storeFormat {
		return fmt.Errorf("it has format %d, and this release reads format %d", data[0], storeFormat)
	}
	return rlp.DecodeBytes(data[1:end], value)
}

func loadRecord(ctx context.Context, store blob.Store, key string, value any) (blob.Version, error) {
	data, version, err := store.Load(ctx, key, maxRecord)
	if err != nil {
		return "", err
	}
	if err := decodeRecord(data, value); err != nil {
		return version, fmt.Errorf("read %s: %w", key, err)
	}
	return version, nil
}
