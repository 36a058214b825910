package anchor_test

import (
	"bytes"
	"encoding/json"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func escrowOf(contract common.Address) common.Address {
	return crypto.CreateAddress2(contract, common.Hash{}, crypto.Keccak256(common.FromHex(escrow.EscrowMetaData.Bin)))
}

func TestNothingIsPaidIntoOtherCode(t *testing.T) {
	t.Parallel()
	p := testchain.NewProxy(t, testchain.Shared(t).Node)
	d := newVault(t, p.Node).offer()
	codeAt := func(call testchain.Call) []byte {
		var reply struct{ Result hexutil.Bytes }
		_ = json.Unmarshal(call.Forward(), &reply)
		return reply.Result
	}
	contract, verifier, holder := p.Contract, crypto.CreateAddress(p.Contract, 1), escrowOf(p.Contract)
	// serve changes the code of one account. The escrow still names the audit contract's code as its maker's.
	serve := func(account common.Address, change func(code, makerHash []byte) []byte) {
		p.InjectInto("eth_getCode", func(call testchain.Call) []byte {
			code, asked := codeAt(call), common.HexToAddress(strings.Trim(string(call.Params[0]), `"`))
			call.Params[0] = must(json.Marshal(contract))
			maker := codeAt(call)
			switch makerHash := crypto.Keccak256(maker); {
			case asked == account:
				code = change(code, makerHash)
			case asked == holder && account == contract:
				code = bytes.ReplaceAll(code, makerHash, crypto.Keccak256(change(maker, nil)))
			}
			return call.Result(hexutil.Bytes(code))
		})
	}
	flip := func(place int) func(_, _ []byte) []byte {
		return func(code, _ []byte) []byte { code[place] ^= 1; return code }
	}
	for name, c := range map[string]struct {
		account common.Address
		change  func(code, makerHash []byte) []byte
		words   string
	}{
		"another contract":     {contract, flip(0), "is not that of"},
		"a short contract":     {contract, func(code, _ []byte) []byte { return code[:100] }, "is not that of"},
		"another verifier":     {verifier, flip(0), "is not that of"},
		"a verifier elsewhere": {contract, flip(escrow.VerifierPlaces[0] + 31), "is not that of"},
		"an escrow elsewhere":  {contract, flip(escrow.EscrowPlaces[0] + 31), "is not that of"},
		"an escrow that other code made": {holder, func(code, makerHash []byte) []byte {
			return bytes.ReplaceAll(code, makerHash, randomHash().Bytes())
		}, "is not that of"},
		"no escrow": {holder, func(_, _ []byte) []byte { return nil }, "has no escrow"},
	} {
		serve(c.account, c.change)
		if err := d.propose(gwei(1_000_000)); err == nil || !strings.Contains(err.Error(), c.words) || p.Count("eth_sendRawTransaction") != 0 {
			t.Errorf("with %s, got the error %v", name, err)
		}
	}
	serve(contract, func(code, _ []byte) []byte { return code })
	ok(t, d.propose(gwei(1_000_000)))
}

func TestCheckRefusesASignatureThatTheEscrowWould(t *testing.T) {
	t.Parallel()
	d := newVault(t, testchain.Shared(t).Node).offer()
	signature := must(d.provider.Sign(d.agreed))
	s := new(big.Int).Sub(crypto.S256().Params().N, new(big.Int).SetBytes(signature[32:64]))
	twin := slices.Concat(signature[:32], common.BigToHash(s).Bytes(), []byte{27 + 28 - signature[64]})
	refused(t, second(d.owner.Escrow().Propose(d.ctx, d.agreed, twin, gwei(1_000_000))), "BadProviderSignature")
	is(t, d.owner.Domain().Check(d.agreed, twin, d.provider.Address()), anchor.ErrSignature)
	ok(t, d.owner.Domain().Check(d.agreed, signature, d.provider.Address()))
}

// changingHeaders is a node whose chain blocks read otherwise, and which does not serve their bytes.
func changingHeaders(change func(header map[string]any)) func(testchain.Call) []byte {
	return func(call testchain.Call) []byte {
		if call.Method == "debug_getRawHeader" {
			return call.Refusal(-32601, "the method does not exist", nil)
		}
		var block struct{ Result map[string]any }
		reply := call.Forward()
		if json.Unmarshal(reply, &block) != nil || block.Result["mixHash"] == nil {
			return reply
		}
		change(block.Result)
		return call.Result(block.Result)
	}
}

func TestAChainWithoutRandomnessIsRefused(t *testing.T) {
	t.Parallel()
	testchain.NeedsVersion(t, 2)
	chain := testchain.New(t)
	chain.Mine(t, 8)
	p := testchain.NewProxy(t, chain.Node)
	deals, head := p.Client(t, nil).Escrow(), chain.Head(t)
	ok(t, deals.CheckRandomness(t.Context()))

	// The newest header is left alone, since a change there would be refused for not matching its hash.
	for name, value := range map[string]func(number uint64) common.Hash{
		"constant":  func(uint64) common.Hash { return crypto.Keccak256Hash() },
		"repeating": func(number uint64) common.Hash { return crypto.Keccak256Hash([]byte{byte(number % 6)}) },
		"counting":  func(number uint64) common.Hash { return common.Hash{7: byte(number)} },
	} {
		p.Inject(changingHeaders(func(header map[string]any) {
			if number := hexutil.MustDecodeUint64(header["number"].(string)); number < head {
				header["mixHash"] = value(number)
			}
		}))
		if err := deals.CheckRandomness(t.Context()); err == nil || !strings.Contains(err.Error(), "the RANDAO value is") {
			t.Errorf("with a %s value, got the error %v", name, err)
		} else {
			is(t, err, anchor.ErrNoRandomness)
		}
	}

	// To this program, a field that it does not know is one that is missing from the hash.
	newFork := changingHeaders(func(header map[string]any) {
		header["newRoot"] = header["requestsHash"]
		delete(header, "requestsHash")
	})
	p.Inject(newFork)
	err := deals.CheckRandomness(t.Context())
	is(t, err, anchor.ErrNoRandomness)
	equal(t, "the error names the remedy", strings.Contains(err.Error(), "debug_getRawHeader"), true)

	p.Inject(func(call testchain.Call) []byte {
		if call.Method != "debug_getRawHeader" {
			return newFork(call)
		}
		var block struct{ Result *types.Header }
		call.Method, call.Params = "eth_getBlockByHash", append(call.Params, json.RawMessage("false"))
		_ = json.Unmarshal(call.Forward(), &block)
		return call.Result(hexutil.Bytes(must(rlp.EncodeToBytes(block.Result))))
	})
	ok(t, deals.CheckRandomness(t.Context()))
}
