// Code generated - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package harness

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"time"

	ethereum "github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/event"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = errors.New
	_ = big.NewInt
	_ = strings.NewReader
	_ = ethereum.NotFound
	_ = bind.Bind
	_ = common.Big1
	_ = types.BloomLookup
	_ = event.NewSubscription
	_ = abi.ConvertType
	_ = time.Tick
	_ = context.Background
)

// VerifierHarnessMetaData contains all meta data concerning the VerifierHarness contract.
var VerifierHarnessMetaData = &bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"NotEnoughGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PrecompileFailed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"message\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"domain\",\"type\":\"bytes\"}],\"name\":\"hashToCurve\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"point\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"compact\",\"type\":\"bool\"}],\"name\":\"isKey\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limits\",\"outputs\":[{\"internalType\":\"uint256[3]\",\"name\":\"\",\"type\":\"uint256[3]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"high\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"low\",\"type\":\"uint256\"}],\"name\":\"reduce\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"number\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"}],\"name\":\"size\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"vault\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"samples\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyBls\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"samples\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"blocks\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"scope\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"extents\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyCompact\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	Bin: "0x60808060405234601557611a8d908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063195e6db8146102105780631c404ea4146101e957806384596cee146101a2578063860aefcf1461013457806399ecedf6146100e5578063f419ed1e1461009b5763fb445a8914610065575f80fd5b3461009757602061008d610078366103eb565b9a999099989198979297969396959495610b61565b6040519015158152f35b5f80fd5b346100975760403660031901126100975760043567ffffffffffffffff8111610097576100cc903690600401610393565b9060243580151581036100975760209261008d92610a46565b3461009757604036600319011261009757610130604051600435602082015260243560408201526040815261011b6060826104c4565b610124816107f2565b604051918291826103c1565b0390f35b34610097575f36600319011261009757606060405161015382826104c4565b36903760405161016281610494565b61400081526101cc6020820152610100604082015260405190815f905b6003821061018c57606084f35b602080600192855181520193019101909161017f565b346100975760403660031901126100975760043567ffffffffffffffff8111610097576101e16101d86020923690600401610393565b60243591610751565b604051908152f35b3461009757602061008d6101fc366103eb565b9a5098979097969196959295949394610706565b346100975760403660031901126100975760043567ffffffffffffffff811161009757610241903690600401610393565b60243567ffffffffffffffff8111610097576040916101006102a461029e61026f6080953690600401610393565b919061029688519961028260a08c6104c4565b888b5260208b01976080368a373691610534565b923691610534565b9061056a565b8385820151918661012060205f81855195015194828151910160025afa84845194602085818301925f518452019160018353818a019482868a8460025afa169785515f5118825260028453878b0198838a838560025afa1698515f5118825260038453600460608c0199848b848660025afa16948a515f5118845253848b019160025afa1691610333886107f2565b61033c88610932565b60a088019b8c9160105afa1694019160105afa1693600b5afa161561036b5761013090604051918291826103c1565b7fdd629f86000000000000000000000000000000000000000000000000000000005f5260045ffd5b9181601f840112156100975782359167ffffffffffffffff8311610097576020838186019501011161009757565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b610100600319820112610097576004359160243591604435916064359160843567ffffffffffffffff8111610097578161042791600401610393565b9290929160a43567ffffffffffffffff8111610097578161044a91600401610393565b9290929160c43567ffffffffffffffff8111610097578161046d91600401610393565b9290929160e4359067ffffffffffffffff82116100975761049091600401610393565b9091565b6060810190811067ffffffffffffffff8211176104b057604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff8211176104b057604052565b67ffffffffffffffff81116104b057601f01601f191660200190565b9061050c826104e6565b61051960405191826104c4565b828152809261052a601f19916104e6565b0190602036910137565b929192610540826104e6565b9161054e60405193846104c4565b829481845281830111610097578281602093845f960137010152565b9060606040805161057a81610494565b82815282602082015201526106b781516105dc60016020604051848195838084019901895e7fff000000000000000000000000000000000000000000000000000000000000008183019160f81b16838201520301601e198101845201826104c4565b602060609361066b60036040516105f388826104c4565b6040815284808083019a601f198b01368d376040519b8c945180918487015e8401908282015f8152815193849201905e01017e8000000000000000000000000000000000000000000000000000000000000081525f600282015286519081868583015e015f838201520301601f1981018852876104c4565b6040519261067986856104c4565b6021845282840195601f19013687376040519586945180918587015e840190838201905f8252519283915e01015f815203601f1981018352826104c4565b6106c26101806104e6565b906106d060405192836104c4565b6101808252601f196106e36101806104e6565b01366020840137604051926106f784610494565b83526020830152604082015290565b9697909594939291996102201490811591610744575b50610737576107349861072e95610daf565b90610e5e565b90565b5050505050505050505f90565b610300915014155f61071c565b5f93929180156107eb57600f8116158015906107e0575b6107d857905f915f915b818310610788575050501161078357565b5f9150565b909195928682013567ffffffffffffffff8160c01c9160801c169182159081156107ce575b506107c357908060109201940196019190610772565b505f96505050505050565b905081105f6107ad565b505f93505050565b506110008111610768565b5090925050565b6020810190604082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f19811361090657505252565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac00004601000000005555919492509101925252565b6060810190608082519101908151905f197f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d82097f9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d8202808210910303607c1c907f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab8202916f1a0111ea397fe69a4b1ba7b6434bacd75f197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6197f64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab85108303015f19811361090657505252565b9115610b5a5760035b61ff0060ff82169160081b16908082046101001490151715610b35578103610b5457610120604051610a8182826104c4565b61010081526020810191601f1901368337519020906060915f935b828510610ab6575050506107349150602081519101611176565b9091926101008501808611610b355784106100975784820161010084610add368385610534565b6020815191012014610b49576020928382610b1f9482946040519785899651918291018688015e8501918483015f8152370101600181520380845201826104c4565b936101008101809111610b355793929190610a9c565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b6002610a4f565b959193969294909a9798610120891490811591610da2575b50610d9357610b93968b95610b8d95610daf565b91611471565b938451948515610d8957602060a09101950460a081029080820460a01490151715610b35578560809181600c5afa8060071b3d03610d7a571561036b57610bdb6104806104e6565b90610be960405192836104c4565b6104808252610bf96104806104e6565b602083019690601f19013688376101a0830192838811610b355760a0906080888a370190818811610b3557610d1960809260e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b835e6080850191828611610b3557836101001161009757610d4d95610100013593602060ff19820110610d61575b506116b8565b9081610d57575090565b6107349150611802565b6101005f95929519916020030160031b1b16925f610d47565b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610b79565b939594919290956040519161010083019483861067ffffffffffffffff8711176104b057600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610e1b839e8388610751565b8094528381105f14610e57575b8b5215610e4f575b50505260031982810190915290830101905216610e4a5750565b5f9052565b525f80610e30565b5082610e28565b92919091604051848152610e925f516020611a6d5f395f51905f5260a0608085019360808560208301372006809587611826565b9590945f516020611a6d5f395f51905f526102406040518481526102208760208301372097880995861561116a57610ecb6106006104e6565b91610ed960405193846104c4565b6106008352610fb25f516020611a6d5f395f51905f52610efa6106006104e6565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152096f17f1d3a73197d7942695638c4fa9ac0f6101408601527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb6101608601526f08b3f481e3aaa0f1a09e30ed741d8ae46101808601527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e16101a08601525f516020611a6d5f395f51905f52036101c0850152565b5f516020611a6d5f395f51905f526101808701916080836101e087013789095f516020611a6d5f395f51905f5203610260840152610ff26101e0836113f0565b8061115b575b15610737576110f36111199260e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b60806101a084019182376102208301975f516020611a6d5f395f51905f520388526112c4565b15610b49576103206080916101006111479861020089019037019283376101006102008401359301916116b8565b9081611151575090565b610734915061181a565b5061116589611208565b610ff8565b50505050505050505f90565b62015f905a6113888260051c8301011161036b57610100828481600e85fa8060081b3d03610d7a576112005760206111ad84610502565b015a6113888360051c8401011161036b578381600e61010094fa8060081b3d03610d7a57610b54576101009181600e5afa8060081b3d03610d7a576111fb576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c8301011161036b5760808261010081600b85fa8060071b3d03610d7a576112bd5761123f6101006104e6565b61124c60405191826104c4565b6101008152602061125e6101006104e6565b910190601f19013682375a6113888360051c8401011161036b5761010081600b608094fa8060071b3d03610d7a576112b85780610100608092600b5afa8060071b3d03610d7a576111fb576342740b4960e11b5f5260045ffd5b505f90565b5050600190565b61c3505a6113888260051c8301011161036b5760808260a081600c85fa8060071b3d03610d7a576112bd576112f960a06104e6565b61130660405191826104c4565b60a08152602061131660a06104e6565b910190601f19013682375a6113888360051c8401011161036b5760a081600c608094fa8060071b3d03610d7a576112b8578060a0608092600c5afa8060071b3d03610d7a576111fb576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c8301011161036b576020828481600f85fa8060051b3d03610d7a576112005760206113a484610502565b015a6113888360051c8401011161036b578381600f602094fa8060051b3d03610d7a57610b545760209181600f5afa8060051b3d03610d7a576111fb576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c8301011161036b576080828481600c85fa8060071b3d03610d7a5761120057602061142584610502565b015a6113888360051c8401011161036b578381600c608094fa8060071b3d03610d7a57610b545760809181600c5afa8060071b3d03610d7a576111fb576342740b4960e11b5f5260045ffd5b9291909260e08201908151156116a557604051948160208701525f6040870152602c86526114a0604c876104c4565b61150a606096604051906114b56060836104c4565b603682527f484f4c44464153542d5630312d435330312d776974682d424c5331323338314760208301527f315f584d443a5348412d3235365f535357555f524f5f00000000000000000000604083015261056a565b91835160a081029080820460a01490151715610b355761152c90969296610502565b936020840192604085019260601b9160c088015f5b8251811015611696578a5f52815160016fffffffffffffffffffffffffffffffff85518460205260405f2093808560801c06908602010492160190611586818d611995565b919091156116725760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa91602081519186828201915f5183520192600184536004838c01968488848660025afa169987515f5118845260028653898d019a858c858760025afa169a515f51188452600386538c0199848b848660025afa16948a515f5118845253848b019160025afa169161162d886107f2565b61163688610932565b60a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa161561036b5760a0600193015201611541565b505050505050975050505050505050602061169060405191826104c4565b5f815290565b50505097505050505091505090565b50505090506040516116906020826104c4565b9291905f516020611a6d5f395f51905f528310156117f9575f527f7a000000000000000000000000000000000000000000000000000000000000006020525f516020611a6d5f395f51905f5260215f2061178d6080860194856080906f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e160608201520152565b608083610120870137065f516020611a6d5f395f51905f52036101a08401526117b8610140836113f0565b806117ea575b156117e2578360806101009592868094610200963761018086013701910137600190565b505050505f90565b506117f483611208565b6117be565b50505050505f90565b61180e6104808261136e565b156112b8575160011490565b61180e6106008261136e565b919290925f9360c081015160e08201519182156119895736155f516020611a6d5f395f51905f52016001965f525f60205260405f2094876fffffffffffffffffffffffffffffffff86868960801c0604971601925b84871061188b5750505050505050565b9091939692959861189f8a839a979a611995565b97908815611977579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048c8111611964579187918285816002968e0180950992090193099601806020528960405f20918a8060016fffffffffffffffffffffffffffffffff8616019460801c06910201048b811161194d57908688818095946118b6565b97509291909950979497969392965b92919261187b565b985093929199965099509693929661195c565b5050505050955050505050505f905f90565b505f9550859450505050565b91906040830191602084019060608501905b85518085106119e357855190601082359201875267ffffffffffffffff8260c01c9260801c1680928651810386510386520185520186526119a7565b5093509050608084019182519160a0860151928151905b80848313611a605760100191823560e01c0191848313611a60575060200190813560e01c01848211611a2c57906119fa565b819350809591925b525282813560e01c600b1983013560a01c01039451808411611a58575b5011150290565b92505f611a51565b93505093848392611a3456fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
}

// VerifierHarnessABI is the input ABI used to generate the binding from.
// Deprecated: Use VerifierHarnessMetaData.ABI instead.
var VerifierHarnessABI = VerifierHarnessMetaData.ABI

// VerifierHarnessBin is the compiled bytecode used for deploying new contracts.
// Deprecated: Use VerifierHarnessMetaData.Bin instead.
var VerifierHarnessBin = VerifierHarnessMetaData.Bin

// DeployVerifierHarness deploys a new Ethereum contract, binding an instance of VerifierHarness to it.
func DeployVerifierHarness(auth *bind.TransactOpts, backend bind.ContractBackend) (common.Address, *types.Transaction, *VerifierHarness, error) {
	parsed, err := VerifierHarnessMetaData.GetAbi()
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	if parsed == nil {
		return common.Address{}, nil, nil, errors.New("GetABI returned nil")
	}

	address, tx, contract, err := bind.DeployContract(auth, *parsed, common.FromHex(VerifierHarnessBin), backend)
	if err != nil {
		return common.Address{}, nil, nil, err
	}
	return address, tx, &VerifierHarness{VerifierHarnessCaller: VerifierHarnessCaller{contract: contract}, VerifierHarnessTransactor: VerifierHarnessTransactor{contract: contract}, VerifierHarnessFilterer: VerifierHarnessFilterer{contract: contract}}, nil
}

// VerifierHarness is an auto generated Go binding around an Ethereum contract.
type VerifierHarness struct {
	VerifierHarnessCaller     // Read-only binding to the contract
	VerifierHarnessTransactor // Write-only binding to the contract
	VerifierHarnessFilterer   // Log filterer for contract events
}

// VerifierHarnessCaller is an auto generated read-only Go binding around an Ethereum contract.
type VerifierHarnessCaller struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessTransactor is an auto generated write-only Go binding around an Ethereum contract.
type VerifierHarnessTransactor struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessFilterer is an auto generated log filtering Go binding around an Ethereum contract events.
type VerifierHarnessFilterer struct {
	contract *bind.BoundContract // Generic contract wrapper for the low level calls
}

// VerifierHarnessSession is an auto generated Go binding around an Ethereum contract,
// with pre-set call and transact options.
type VerifierHarnessSession struct {
	Contract     *VerifierHarness  // Generic contract binding to set the session for
	CallOpts     bind.CallOpts     // Call options to use throughout this session
	TransactOpts bind.TransactOpts // Transaction auth options to use throughout this session
}

// VerifierHarnessCallerSession is an auto generated read-only Go binding around an Ethereum contract,
// with pre-set call options.
type VerifierHarnessCallerSession struct {
	Contract *VerifierHarnessCaller // Generic contract caller binding to set the session for
	CallOpts bind.CallOpts          // Call options to use throughout this session
}

// VerifierHarnessTransactorSession is an auto generated write-only Go binding around an Ethereum contract,
// with pre-set transact options.
type VerifierHarnessTransactorSession struct {
	Contract     *VerifierHarnessTransactor // Generic contract transactor binding to set the session for
	TransactOpts bind.TransactOpts          // Transaction auth options to use throughout this session
}

// VerifierHarnessRaw is an auto generated low-level Go binding around an Ethereum contract.
type VerifierHarnessRaw struct {
	Contract *VerifierHarness // Generic contract binding to access the raw methods on
}

// VerifierHarnessCallerRaw is an auto generated low-level read-only Go binding around an Ethereum contract.
type VerifierHarnessCallerRaw struct {
	Contract *VerifierHarnessCaller // Generic read-only contract binding to access the raw methods on
}

// VerifierHarnessTransactorRaw is an auto generated low-level write-only Go binding around an Ethereum contract.
type VerifierHarnessTransactorRaw struct {
	Contract *VerifierHarnessTransactor // Generic write-only contract binding to access the raw methods on
}

// NewVerifierHarness creates a new instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarness(address common.Address, backend bind.ContractBackend) (*VerifierHarness, error) {
	contract, err := bindVerifierHarness(address, backend, backend, backend)
	if err != nil {
		return nil, err
	}
	return &VerifierHarness{VerifierHarnessCaller: VerifierHarnessCaller{contract: contract}, VerifierHarnessTransactor: VerifierHarnessTransactor{contract: contract}, VerifierHarnessFilterer: VerifierHarnessFilterer{contract: contract}}, nil
}

// NewVerifierHarnessCaller creates a new read-only instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessCaller(address common.Address, caller bind.ContractCaller) (*VerifierHarnessCaller, error) {
	contract, err := bindVerifierHarness(address, caller, nil, nil)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessCaller{contract: contract}, nil
}

// NewVerifierHarnessTransactor creates a new write-only instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessTransactor(address common.Address, transactor bind.ContractTransactor) (*VerifierHarnessTransactor, error) {
	contract, err := bindVerifierHarness(address, nil, transactor, nil)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessTransactor{contract: contract}, nil
}

// NewVerifierHarnessFilterer creates a new log filterer instance of VerifierHarness, bound to a specific deployed contract.
func NewVerifierHarnessFilterer(address common.Address, filterer bind.ContractFilterer) (*VerifierHarnessFilterer, error) {
	contract, err := bindVerifierHarness(address, nil, nil, filterer)
	if err != nil {
		return nil, err
	}
	return &VerifierHarnessFilterer{contract: contract}, nil
}

// bindVerifierHarness binds a generic wrapper to an already deployed contract.
func bindVerifierHarness(address common.Address, caller bind.ContractCaller, transactor bind.ContractTransactor, filterer bind.ContractFilterer) (*bind.BoundContract, error) {
	parsed, err := VerifierHarnessMetaData.GetAbi()
	if err != nil {
		return nil, err
	}
	return bind.NewBoundContract(address, *parsed, caller, transactor, filterer), nil
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_VerifierHarness *VerifierHarnessRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _VerifierHarness.Contract.VerifierHarnessCaller.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_VerifierHarness *VerifierHarnessRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _VerifierHarness.Contract.VerifierHarnessTransactor.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_VerifierHarness *VerifierHarnessRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _VerifierHarness.Contract.VerifierHarnessTransactor.contract.Transact(opts, method, params...)
}

// Call invokes the (constant) contract method with params as input values and
// sets the output to result. The result type might be a single field for simple
// returns, a slice of interfaces for anonymous returns and a struct for named
// returns.
func (_VerifierHarness *VerifierHarnessCallerRaw) Call(opts *bind.CallOpts, result *[]interface{}, method string, params ...interface{}) error {
	return _VerifierHarness.Contract.contract.Call(opts, result, method, params...)
}

// Transfer initiates a plain transaction to move funds to the contract, calling
// its default method if one is available.
func (_VerifierHarness *VerifierHarnessTransactorRaw) Transfer(opts *bind.TransactOpts) (*types.Transaction, error) {
	return _VerifierHarness.Contract.contract.Transfer(opts)
}

// Transact invokes the (paid) contract method with params as input values.
func (_VerifierHarness *VerifierHarnessTransactorRaw) Transact(opts *bind.TransactOpts, method string, params ...interface{}) (*types.Transaction, error) {
	return _VerifierHarness.Contract.contract.Transact(opts, method, params...)
}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessCaller) HashToCurve(opts *bind.CallOpts, message []byte, domain []byte) ([]byte, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "hashToCurve", message, domain)

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessSession) HashToCurve(message []byte, domain []byte) ([]byte, error) {
	return _VerifierHarness.Contract.HashToCurve(&_VerifierHarness.CallOpts, message, domain)
}

// HashToCurve is a free data retrieval call binding the contract method 0x195e6db8.
//
// Solidity: function hashToCurve(bytes message, bytes domain) view returns(bytes point)
func (_VerifierHarness *VerifierHarnessCallerSession) HashToCurve(message []byte, domain []byte) ([]byte, error) {
	return _VerifierHarness.Contract.HashToCurve(&_VerifierHarness.CallOpts, message, domain)
}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) IsKey(opts *bind.CallOpts, key []byte, compact bool) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "isKey", key, compact)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) IsKey(key []byte, compact bool) (bool, error) {
	return _VerifierHarness.Contract.IsKey(&_VerifierHarness.CallOpts, key, compact)
}

// IsKey is a free data retrieval call binding the contract method 0xf419ed1e.
//
// Solidity: function isKey(bytes key, bool compact) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) IsKey(key []byte, compact bool) (bool, error) {
	return _VerifierHarness.Contract.IsKey(&_VerifierHarness.CallOpts, key, compact)
}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessCaller) Limits(opts *bind.CallOpts) ([3]*big.Int, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "limits")

	if err != nil {
		return *new([3]*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new([3]*big.Int)).(*[3]*big.Int)

	return out0, err

}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessSession) Limits() ([3]*big.Int, error) {
	return _VerifierHarness.Contract.Limits(&_VerifierHarness.CallOpts)
}

// Limits is a free data retrieval call binding the contract method 0x860aefcf.
//
// Solidity: function limits() pure returns(uint256[3])
func (_VerifierHarness *VerifierHarnessCallerSession) Limits() ([3]*big.Int, error) {
	return _VerifierHarness.Contract.Limits(&_VerifierHarness.CallOpts)
}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessCaller) Reduce(opts *bind.CallOpts, high *big.Int, low *big.Int) ([]byte, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "reduce", high, low)

	if err != nil {
		return *new([]byte), err
	}

	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)

	return out0, err

}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessSession) Reduce(high *big.Int, low *big.Int) ([]byte, error) {
	return _VerifierHarness.Contract.Reduce(&_VerifierHarness.CallOpts, high, low)
}

// Reduce is a free data retrieval call binding the contract method 0x99ecedf6.
//
// Solidity: function reduce(uint256 high, uint256 low) pure returns(bytes number)
func (_VerifierHarness *VerifierHarnessCallerSession) Reduce(high *big.Int, low *big.Int) ([]byte, error) {
	return _VerifierHarness.Contract.Reduce(&_VerifierHarness.CallOpts, high, low)
}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessCaller) Size(opts *bind.CallOpts, scope []byte, blocks *big.Int) (*big.Int, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "size", scope, blocks)

	if err != nil {
		return *new(*big.Int), err
	}

	out0 := *abi.ConvertType(out[0], new(*big.Int)).(**big.Int)

	return out0, err

}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessSession) Size(scope []byte, blocks *big.Int) (*big.Int, error) {
	return _VerifierHarness.Contract.Size(&_VerifierHarness.CallOpts, scope, blocks)
}

// Size is a free data retrieval call binding the contract method 0x84596cee.
//
// Solidity: function size(bytes scope, uint256 blocks) pure returns(uint256)
func (_VerifierHarness *VerifierHarnessCallerSession) Size(scope []byte, blocks *big.Int) (*big.Int, error) {
	return _VerifierHarness.Contract.Size(&_VerifierHarness.CallOpts, scope, blocks)
}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) VerifyBls(opts *bind.CallOpts, vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "verifyBls", vault, seed, samples, blocks, scope, extents, key, proof)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) VerifyBls(vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyBls(&_VerifierHarness.CallOpts, vault, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyBls is a free data retrieval call binding the contract method 0xfb445a89.
//
// Solidity: function verifyBls(bytes32 vault, bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) VerifyBls(vault [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyBls(&_VerifierHarness.CallOpts, vault, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCaller) VerifyCompact(opts *bind.CallOpts, arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	var out []interface{}
	err := _VerifierHarness.contract.Call(opts, &out, "verifyCompact", arg0, seed, samples, blocks, scope, extents, key, proof)

	if err != nil {
		return *new(bool), err
	}

	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)

	return out0, err

}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessSession) VerifyCompact(arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyCompact(&_VerifierHarness.CallOpts, arg0, seed, samples, blocks, scope, extents, key, proof)
}

// VerifyCompact is a free data retrieval call binding the contract method 0x1c404ea4.
//
// Solidity: function verifyCompact(bytes32 , bytes32 seed, uint256 samples, uint256 blocks, bytes scope, bytes extents, bytes key, bytes proof) view returns(bool)
func (_VerifierHarness *VerifierHarnessCallerSession) VerifyCompact(arg0 [32]byte, seed [32]byte, samples *big.Int, blocks *big.Int, scope []byte, extents []byte, key []byte, proof []byte) (bool, error) {
	return _VerifierHarness.Contract.VerifyCompact(&_VerifierHarness.CallOpts, arg0, seed, samples, blocks, scope, extents, key, proof)
}

