package faults

import (
	"encoding/hex"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
)

// tap watches the parties' traffic. A step is a party and a route, such as "owner PUT packs".
type tap struct {
	mu sync.Mutex
	// took is how long each step lasted the last time.
	took    map[string]time.Duration
	trigger *trigger
	upload  upload

	issued map[audit.ID]tagged
	reuse  error
}

// tagged is the content that a tag id was issued for.
type tagged struct {
	root  storage.Hash
	block uint32
}

// trigger calls fire just before the nth request of a step is passed on.
type trigger struct {
	step string
	nth  int
	fire func(usual time.Duration)
}

// upload is what the owner has sent since takeUpload.
type upload struct {
	// accepted are the data packs that the provider acknowledged.
	accepted []storage.Leaf
	// complete says that the owner went on to the step after its last pack.
	complete bool
}

func newTap() *tap { return &tap{took: map[string]time.Duration{}, issued: map[audit.ID]tagged{}} }

func (tp *tap) watch(party string) handler {
	return func(w http.ResponseWriter, x *exchange) {
		step, leaves := party+" "+x.route(), x.leaves()
		tp.issue(leaves...)
		tp.begin(step)
		began := time.Now()
		answer := x.forward()
		tp.mu.Lock()
		tp.took[step] = time.Since(began)
		if step == ownerUploads && answer.status == http.StatusOK && holdsChunks(leaves[0]) {
			tp.upload.accepted = append(tp.upload.accepted, leaves[0])
		}
		tp.mu.Unlock()
		answer.send(w)
	}
}

func (tp *tap) begin(step string) {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	if step == ownerProposes || step == ownerRenumbers {
		tp.upload.complete = true
	}
	if armed := tp.trigger; armed != nil && armed.step == step {
		if armed.nth--; armed.nth == 0 {
			tp.trigger = nil
			armed.fire(tp.took[step])
		}
	}
}

// arm replaces the trigger, and reports whether there was one that had not fired.
func (tp *tap) arm(next *trigger) (unfired bool) {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	unfired, tp.trigger = tp.trigger != nil, next
	return unfired
}

func (tp *tap) takeUpload() (sent upload) {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	sent, tp.upload = tp.upload, upload{}
	return sent
}

// leaves lists those whose tags the request carries.
func (x *exchange) leaves() (leaves []storage.Leaf) {
	switch x.route() {
	case "PUT packs", "PUT tags", "PATCH packs", "PUT objects":
		encoded, _ := hex.DecodeString(x.lastSegment()) // ParseLeaf refuses what is cut short.
		leaf, err := storage.ParseLeaf(encoded)
		if err != nil {
			panic(err)
		}
		leaves = append(leaves, leaf)
	case "POST repack":
		var asked api.Repacking
		if err := rlp.DecodeBytes(x.body, &asked); err != nil {
			panic(err)
		}
		leaves = append(leaves, asked.New)
	case "POST renumber":
		var changes []api.Renumbering
		if err := rlp.DecodeBytes(x.body, &changes); err != nil {
			panic(err)
		}
		for _, change := range changes {
			leaves = append(leaves, change.Leaf())
		}
	}
	return leaves
}

func (tp *tap) issue(leaves ...storage.Leaf) {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	for _, leaf := range leaves {
		for block := range leaf.Tags.Count {
			id, content := leaf.Tags.ID(block), tagged{leaf.Root, block}
			if before, seen := tp.issued[id]; seen && before != content {
				tp.reuse = errors.Join(tp.reuse, fmt.Errorf("tag id %v was issued for %v and for %v", id, before, content))
			}
			tp.issued[id] = content
		}
	}
}

func (tp *tap) checkTagIDs() error {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	return tp.reuse
}
