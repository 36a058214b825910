package vault

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/storage"
)

// receiptFormat is that of a stored file's receipt. That of an object in an in-place vault has a format of its own.
const receiptFormat = 1

// Receipt proves to anyone who has a file that exactly its bytes were anchored by a chain time.
// Its JSON form is the portable one. Of other files it holds only salted hashes.
type Receipt struct {
	Format   int            `json:"holdfast_receipt"`
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
	Vault    common.Hash    `json:"vault"`
	Seq      uint64         `json:"seq"`
	Version  uint64         `json:"version"`
	Tx       common.Hash    `json:"tx"`
	Time     time.Time      `json:"time"`
	// Path is quoted if it is no plain text.
	Path string `json:"path"`
	// Shape says how the file was cut into chunks, and those grouped. The receipt of an object has none.
	Shape []byte       `json:"shape"`
	Salt  storage.Hash `json:"salt"`
	// Steps lead from the file's leaf to the catalog root.
	Steps []storage.Step `json:"steps"`
}

// Receipt proves a file's content in a version: the latest if that is 0.
func (v *Vault) Receipt(ctx context.Context, path string, version int) (receipt Receipt, err error) {
	err = v.readVersion(ctx, version, func(c *catalogReader, version catalog.Version) error {
		entry, err := c.findFile(version, path)
		if err != nil {
			return err
		}
		updates, err := anchorings(ctx, v.owner, version)
		update := updates[version.Number]
		if err != nil {
			return err
		} else if update.Seq == 0 {
			return fmt.Errorf("the chain has lost the transaction of version %d in a rollback, or the node has dropped it; take a later version", version.Number)
		}
		receipt = Receipt{
			Format: receiptFormat, ChainID: v.config.Chain.Domain().ChainID, Contract: update.Contract, Vault: update.Vault, Seq: update.Seq,
			Version: update.Version, Tx: update.Tx, Time: update.Time, Path: display.Name(entry.Path), Salt: c.keys.Leaf(entry).Salt,
		}
		if receipt.Shape, err = catalog.Shape(c, entry.Content); err != nil {
			return err
		}
		usageOf(v.config.Home, c.settings).add(entry.Path, v.log)
		receipt.Steps, err = pathToRoot(c, version, entry.Path)
		return err
	})
	return receipt, err
}

// pathToRoot goes through the Huffman tree if the file is in it, and through the name tree if not.
func pathToRoot(c *catalogReader, version catalog.Version, path string) ([]storage.Step, error) {
	tree, err := c.weightTree(version)
	if err != nil {
		return nil, err
	}
	if steps, weighted := tree.Path(path); weighted {
		return append(steps, storage.Step{Sibling: version.Names.Hash, Left: true}), nil
	}
	_, steps, err := c.names().Prove(version.Names.Hash, path)
	return append(steps, storage.Step{Sibling: version.WeightsRoot}), err
}

// ParseReceipt reads a receipt's JSON form.
func ParseReceipt(encoded []byte) (Receipt, error) {
	var receipt Receipt
	err := json.Unmarshal(encoded, &receipt)
	switch {
	case receipt.Format > objectlist.ReceiptFormat:
		return Receipt{}, fmt.Errorf("the receipt has format %d, and this release reads up to format %d: upgrade holdfast", receipt.Format, objectlist.ReceiptFormat)
	case err != nil:
		return Receipt{}, fault.Usagef("this is no receipt, or a damaged one: %w", err)
	case receipt.Format < receiptFormat:
		return Receipt{}, fault.Usagef("this is no receipt: it lacks the field holdfast_receipt")
	}
	return receipt, nil
}

// Check returns nil only if the chain bears out every field of the receipt for this file.
// It needs no key, and no provider.
func (r Receipt) Check(ctx context.Context, chain *anchor.Client, file io.Reader) error {
	if domain := chain.Domain(); domain != (anchor.Domain{ChainID: r.ChainID, Contract: r.Contract}) {
		return fmt.Errorf("%w: the receipt is for contract %s on chain %d", anchor.ErrWrongChain, r.Contract, r.ChainID)
	}
	leaf, err := r.leafOf(localFile{file})
	if errors.As(err, new(unreadable)) {
		return err
	} else if err != nil {
		return fault.Integrityf("this is not the file that the receipt is for: %w", err)
	}
	status, err := chain.Status(ctx, r.Vault)
	if errors.Is(err, anchor.ErrNoVault) || err == nil && (r.Seq == 0 || r.Seq > status.Seq) {
		return fault.Integrityf("the chain has no update %d of vault %s", r.Seq, r.Vault)
	} else if err != nil {
		return err
	}
	update, err := chain.UpdateAt(ctx, r.Vault, r.Seq)
	if err != nil {
		return err
	}
	if storage.Climb(leaf, r.Steps) != storage.Hash(update.CatalogRoot) {
		return fault.Integrityf("this file and receipt do not lead to the root on chain: the bytes differ, or the receipt was changed")
	}
	if update.Tx == (common.Hash{}) {
		return fmt.Errorf("%w, among them the transaction that the receipt names; %w", anchor.ErrPruned, fault.OtherNode)
	}
	if update.Tx != r.Tx || update.Version != r.Version || !update.Time.Equal(r.Time) {
		return fault.Integrityf("the receipt misstates its update: the chain has version %d in transaction %s at %s",
			update.Version, update.Tx, update.Time.Format(time.RFC3339))
	}
	return nil
}

func (r Receipt) leafOf(file io.Reader) (storage.Hash, error) {
	path := display.ParseName(r.Path)
	if r.Format != objectlist.ReceiptFormat {
		content, size, err := catalog.HashFile(r.Shape, file)
		return catalog.Leaf{Salt: r.Salt, Path: path, Kind: folder.File, Content: content, Size: size}.Hash(), err
	}
	digest := sha256.New()
	size, err := io.Copy(digest, file)
	return objectlist.Leaf(r.Salt, path, uint64(size), storage.Hash(digest.Sum(nil))), err
}
