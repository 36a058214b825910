package anchor

import (
	"bytes"
	"encoding/json"
	"maps"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"
)

func TestEveryContractErrorHasASentence(t *testing.T) {
	declared := maps.Clone(contractABI().Errors)
	maps.Copy(declared, escrowABI().Errors)
	for name, e := range declared {
		if _, known := refusals[name]; !known {
			t.Errorf("%s has no sentence", name)
		}
		r := refusal(append(e.ID.Bytes()[:4], make([]byte, 32*len(e.Inputs))...))
		if r.Name != name || strings.Contains(r.Error(), "%") {
			t.Errorf("%s reads %q", name, r)
		}
	}
	for name := range refusals {
		if _, exists := declared[name]; !exists {
			t.Errorf("the contract has no error %s", name)
		}
	}
}

// A wallet must be able to sign a command or a lock from its EIP-712 description alone.
func TestSignaturesFollowEIP712(t *testing.T) {
	m := Command{common.Hash{1}, 2, common.Hash{3}, KindEdit, 4, common.Hash{5}, common.Hash{6}, common.Hash{7}, 8, []byte{9}, unix(10), common.Address{}}
	expectTypedData(t, m, "Command", "bytes32 vault,uint64 seq,bytes32 previous,uint8 kind,uint64 version,bytes32 packRoot,"+
		"bytes32 catalogRoot,bytes32 extentsHash,uint64 blocks,bytes head,uint64 expiry", apitypes.TypedDataMessage{
		"vault": m.Vault.Hex(), "seq": "2", "previous": m.Previous.Hex(), "kind": "2", "version": "4", "packRoot": m.PackRoot.Hex(),
		"catalogRoot": m.CatalogRoot.Hex(), "extentsHash": m.ExtentsHash.Hex(), "blocks": "8", "head": "0x09", "expiry": "10",
	})
	expectTypedData(t, LockChange{m.Vault, time.Hour, 7}, "Lock", "bytes32 vault,uint32 period,uint64 serial",
		apitypes.TypedDataMessage{"vault": m.Vault.Hex(), "period": "3600", "serial": "7"})
}

func TestDealTermsFollowEIP712(t *testing.T) {
	n := big.NewInt
	m := DealTerms{
		Vault: common.Hash{1}, Number: 2, Provider: common.Address{3}, Token: common.Address{4}, Period: time.Hour, JudgeTime: time.Minute,
		Samples: 5, Notice: 6, TrustsSequencer: true, Price: n(7), LeastPrice: n(8), MaxBlocks: 9, MaxExtents: 10,
		Stake: n(11), Penalty: n(12), Forfeit: n(13), Bounty: n(14), Expiry: unix(15),
	}
	expectTypedData(t, m, "Deal", "bytes32 vault,address provider,uint24 period,uint24 judgeTime,uint16 samples,uint16 notice,"+
		"bool trustsSequencer,uint96 price,uint96 leastPrice,uint40 maxBlocks,uint16 maxExtents,uint96 penalty,"+
		"uint96 forfeit,uint40 expiry,address token,uint96 bounty,uint96 stake,uint32 number", apitypes.TypedDataMessage{
		"vault": m.Vault.Hex(), "number": "2", "provider": m.Provider.Hex(), "token": m.Token.Hex(), "period": "3600", "judgeTime": "60",
		"samples": "5", "notice": "6", "trustsSequencer": true, "price": "7", "leastPrice": "8", "maxBlocks": "9", "maxExtents": "10",
		"stake": "11", "penalty": "12", "forfeit": "13", "bounty": "14", "expiry": "15",
	})
}

func expectTypedData(t *testing.T, m Message, name, members string, values apitypes.TypedDataMessage) {
	t.Helper()
	domain := Domain{1337, common.Address{11}}
	fields := func(list string) (parsed []apitypes.Type) {
		for field := range strings.SplitSeq(list, ",") {
			kind, name, _ := strings.Cut(field, " ")
			parsed = append(parsed, apitypes.Type{Name: name, Type: kind})
		}
		return parsed
	}
	want, _, err := apitypes.TypedDataAndHash(apitypes.TypedData{
		PrimaryType: name,
		Types: apitypes.Types{
			"EIP712Domain": fields("string name,string version,uint256 chainId,address verifyingContract"),
			name:           fields(members),
		},
		Domain:  apitypes.TypedDataDomain{Name: "Holdfast", Version: "1", ChainId: math.NewHexOrDecimal256(1337), VerifyingContract: domain.Contract.Hex()},
		Message: values,
	})
	if got := domain.digest(m); err != nil || string(got) != string(want) {
		t.Fatalf("got the digest %x, want %x (%v)", got, want, err)
	}
}

// A provider judges terms by their durations, so none may mean something else on chain.
func TestPeriodsThatTheContractWouldTruncateAreNotSigned(t *testing.T) {
	key, _ := crypto.GenerateKey()
	for _, interval := range []time.Duration{-time.Second, 1500 * time.Millisecond, 1 << 32 * time.Second} {
		terms := Terms{Owner: common.Address{1}, Window: time.Minute, MaxSamples: 1, MinInterval: interval}
		if _, err := (Domain{}).Sign(key, terms); err == nil {
			t.Errorf("signed a least interval of %s", interval)
		}
	}
}

func TestRecordsKeepTheirPromisedFieldsWhenZero(t *testing.T) {
	for kind, fields := range map[RecordType]string{RecordUpdate: "version kind root", RecordAudit: "proof_gas", RecordGap: "vault time block tx gas"} {
		encoded, err := json.Marshal(Record{Type: kind})
		for field := range strings.FieldsSeq(fields) {
			if err != nil || !strings.Contains(string(encoded), `"`+field+`":`) {
				t.Errorf("%s lacks %s (%v)", encoded, field, err)
			}
		}
	}
}

func TestAddressesAreReadInEitherCase(t *testing.T) {
	const checksummed = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed"
	for _, text := range []string{checksummed, strings.ToLower(checksummed), strings.ToUpper(checksummed), " " + checksummed[2:] + "\r\n"} {
		if address, err := ParseAddress(text); err != nil || address.Hex() != checksummed {
			t.Errorf("%q gave %s, %v", text, address, err)
		}
	}
	for _, text := range []string{"", checksummed[:41], checksummed + "00", strings.Replace(checksummed, "5a", "5b", 1), "vitalik.eth"} {
		if _, err := ParseAddress(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

func FuzzEvent(f *testing.F) {
	for i := range vaultTopics() {
		f.Add(uint8(i), uint8(i%2), make([]byte, 32*20))
	}
	f.Fuzz(func(t *testing.T, which, extraTopics uint8, data []byte) {
		topics := append([]common.Hash{vaultTopics()[int(which)%len(vaultTopics())], {1}}, make([]common.Hash, extraTopics%3)...)
		e, err := Domain{}.decode(&types.Log{Topics: topics, Data: data})
		if _, plain := plainRecord(e); err == nil && !plain && e.Opened == nil && e.Ended == nil && e.Auditor == nil {
			t.Fatal("decoded an event of no kind")
		}
	})
}

func FuzzTypedText(f *testing.F) {
	for _, seed := range []string{"put", "200", "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed", "\x08\xc3\x79\xa0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var kind, again Kind
		if kind.UnmarshalText([]byte(text)) == nil && (again.UnmarshalText([]byte(kind.String())) != nil || again != kind) {
			t.Errorf("kind %q does not survive a round trip", text)
		}
		if address, err := ParseAddress(text); err == nil && !strings.Contains(strings.ToLower(text), strings.ToLower(address.Hex()[2:])) {
			t.Errorf("%q gave %s", text, address)
		}
		if refusal([]byte(text)).Error() == "" {
			t.Error("a refusal without words")
		}
	})
}

// A token's reply is a stranger's text.
func FuzzSymbol(f *testing.F) {
	asString := func(text []byte) []byte {
		return slices.Concat(word(uint8(32)).Bytes(), word(uint64(len(text))).Bytes(), text, make([]byte, -len(text)&31))
	}
	for _, seed := range [][]byte{nil, []byte("MKR"), common.RightPadBytes([]byte("MKR"), 32), asString([]byte("USDC")), asString([]byte("USDC"))[:66], bytes.Repeat([]byte{0xff}, 96)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, reply []byte) {
		if symbol := symbolIn(reply); !bytes.Contains(reply, []byte(symbol)) {
			t.Errorf("%x gave %q, which is not in it", reply, symbol)
		}
		if symbol := symbolIn(asString(reply)); symbol != string(reply) {
			t.Errorf("the string %q gave %q", reply, symbol)
		}
		if short := bytes.TrimRight(reply, "\x00"); len(short) <= 32 && symbolIn(common.RightPadBytes(short, 32)) != string(short) {
			t.Errorf("%q is not read from 32 bytes", short)
		}
	})
}

func FuzzFullCheckEvidence(f *testing.F) {
	round := Round{Seed: common.Hash{1}}
	round.Opened.Time = unix(1000)
	f.Add(round.FullCheckEvidence(unix(900)).Bytes())
	f.Add([]byte{})
	f.Fuzz(func(t *testing.T, evidence []byte) {
		since, full := round.fullCheckSince(common.BytesToHash(evidence))
		if full && (since.After(round.Opened.Time) || round.FullCheckEvidence(since) != common.BytesToHash(evidence)) {
			t.Fatalf("%x passed for a full check since %s", evidence, since)
		}
	})
}
