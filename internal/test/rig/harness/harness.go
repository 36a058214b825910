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
	Bin: "0x6080806040523460155761180f908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063195e6db81461020e5780631c404ea4146101e757806384596cee146101a1578063860aefcf1461013357806399ecedf6146100e4578063f419ed1e1461009b5763fb445a8914610065575f80fd5b3461009757602061008d610078366103cd565b9a999099989198979297969396959495610a47565b6040519015158152f35b5f80fd5b34610097576040366003190112610097576004356001600160401b038111610097576100cb903690600401610376565b9060243580151581036100975760209261008d9261092c565b346100975760403660031901126100975761012f604051600435602082015260243560408201526040815261011a6060826104a1565b61012381610796565b604051918291826103a3565b0390f35b34610097575f36600319011261009757606060405161015282826104a1565b36903760405161016181610472565b61400081526101cc6020820152610100604082015260405190815f905b6003821061018b57606084f35b602080600192855181520193019101909161017e565b34610097576040366003190112610097576004356001600160401b038111610097576101df6101d66020923690600401610376565b602435916106f6565b604051908152f35b3461009757602061008d6101fa366103cd565b9a50989790979691969592959493946106ab565b34610097576040366003190112610097576004356001600160401b0381116100975761023e903690600401610376565b6024356001600160401b038111610097576040916101006102a061029a61026b6080953690600401610376565b919061029288519961027e60a08c6104a1565b888b5260208b01976080368a37369161050f565b92369161050f565b90610545565b8385820151918661012060205f81855195015194828151910160025afa84845194602085818301925f518452019160018353818a019482868a8460025afa169785515f5118825260028453878b0198838a838560025afa1698515f5118825260038453600460608c0199848b848660025afa16948a515f5118845253848b019160025afa169161032f88610796565b61033888610877565b60a088019b8c9160105afa1694019160105afa1693600b5afa16156103675761012f90604051918291826103a3565b636eb14fc360e11b5f5260045ffd5b9181601f84011215610097578235916001600160401b038311610097576020838186019501011161009757565b602060409281835280519182918282860152018484015e5f828201840152601f01601f1916010190565b61010060031982011261009757600435916024359160443591606435916084356001600160401b038111610097578161040891600401610376565b9290929160a4356001600160401b038111610097578161042a91600401610376565b9290929160c4356001600160401b038111610097578161044c91600401610376565b9290929160e435906001600160401b0382116100975761046e91600401610376565b9091565b606081019081106001600160401b0382111761048d57604052565b634e487b7160e01b5f52604160045260245ffd5b90601f801991011681019081106001600160401b0382111761048d57604052565b6001600160401b03811161048d57601f01601f191660200190565b906104e7826104c2565b6104f460405191826104a1565b8281528092610505601f19916104c2565b0190602036910137565b92919261051b826104c2565b9161052960405193846104a1565b829481845281830111610097578281602093845f960137010152565b9060606040805161055581610472565b828152826020820152015261065c815161059c60016020604051848195838084019901895e8082019060ff60f81b9060f81b16838201520301601e198101845201826104a1565b602060609361061060036040516105b388826104a1565b6040815284808083019a601f198b01368d376040519b8c945180918487015e8401908282015f8152815193849201905e0101600160f71b81525f600282015286519081868583015e015f838201520301601f1981018852876104a1565b6040519261061e86856104a1565b6021845282840195601f19013687376040519586945180918587015e840190838201905f8252519283915e01015f815203601f1981018352826104a1565b6106676101806104c2565b9061067560405192836104a1565b6101808252601f196106886101806104c2565b013660208401376040519261069c84610472565b83526020830152604082015290565b96979095949392919961022014908115916106e9575b506106dc576106d9986106d395610bab565b90610c59565b90565b5050505050505050505f90565b610300915014155f6106c1565b5f939291801561078f57600f811615801590610784575b61077c57905f915f915b81831061072d575050501161072857565b5f9150565b90919592868201356001600160401b038160c01c9160801c16918215908115610772575b5061076757908060109201940196019190610717565b505f96505050505050565b905081105f610751565b505f93505050565b50611000811161070d565b5090925050565b6020810190604082519101908151905f195f5160206117ef5f395f51905f5282095f5160206117ef5f395f51905f528202808210910303607c1c905f5160206117cf5f395f51905f528202916f1a0111ea397fe69a4b1ba7b6434bacd75f195f5160206117cf5f395f51905f52830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6195f5160206117cf5f395f51905f5285108303015f19811361084b57505252565b7f9b88b47b0c7aed4098cf2d5f094f09dbe15400014eac00004601000000005555919492509101925252565b6060810190608082519101908151905f195f5160206117ef5f395f51905f5282095f5160206117ef5f395f51905f528202808210910303607c1c905f5160206117cf5f395f51905f528202916f1a0111ea397fe69a4b1ba7b6434bacd75f195f5160206117cf5f395f51905f52830984808210910303910201908284109003039103926f1a0111ea397fe69a4b1ba7b6434bacd6195f5160206117cf5f395f51905f5285108303015f19811361084b57505252565b9115610a405760035b61ff0060ff82169160081b16908082046101001490151715610a1b578103610a3a5761012060405161096782826104a1565b61010081526020810191601f1901368337519020906060915f935b82851061099c575050506106d99150602081519101610e0d565b9091926101008501808611610a1b57841061009757848201610100846109c336838561050f565b6020815191012014610a2f576020928382610a059482946040519785899651918291018688015e8501918483015f8152370101600181520380845201826104a1565b936101008101809111610a1b5793929190610982565b634e487b7160e01b5f52601160045260245ffd5b505050505050505f90565b50505f90565b6002610935565b959193969294909a9798610120891490811591610b9e575b50610b8f57610a79968b95610a7395610bab565b91611108565b938451948515610b8557602060a09101950460a081029080820460a01490151715610a1b578560809181600c5afa8060071b3d03610b76571561036757610ac16104806104c2565b90610acf60405192836104a1565b6104808252610adf6104806104c2565b602083019690601f19013688376101a0830192838811610a1b5760a0906080888a370190818811610a1b57610b1560809261133f565b835e6080850191828611610a1b57836101001161009757610b4995610100013593602060ff19820110610b5d575b5061142e565b9081610b53575090565b6106d991506114e5565b6101005f95929519916020030160031b1b16925f610b43565b6342740b4960e11b5f5260045ffd5b5050505050505f90565b50505050505050505050505f90565b610200915014155f610a5f565b93959491929095604051916101008301948386106001600160401b0387111761048d57600f956040525f84525f6020850152604084015f81525f606086015260808501925f845260a08601955f875260c08101915f835260e082019a5f8c52610c16839e83886106f6565b8094528381105f14610c52575b8b5215610c4a575b50505260031982810190915290830101905216610c455750565b5f9052565b525f80610c2b565b5082610c23565b92919091604051848152610c8d5f5160206117af5f395f51905f5260a0608085019360808560208301372006809587611509565b9590945f5160206117af5f395f51905f5261024060405184815261022087602083013720978809958615610e0157610cc66106006104c2565b91610cd460405193846104a1565b6106008352610d335f5160206117af5f395f51905f52610cf56106006104c2565b602086019b8c9591601f190136873760808a60a08901973760808987378b610120880152095f5160206117af5f395f51905f5203610140850161165d565b5f5160206117af5f395f51905f526101808701916080836101e087013789095f5160206117af5f395f51905f5203610260840152610d736101e083611087565b80610df2575b156106dc57610d8a610db09261133f565b60806101a084019182376102208301975f5160206117af5f395f51905f52038852610f5b565b15610a2f57610320608091610100610dde98610200890190370192833761010061020084013593019161142e565b9081610de8575090565b6106d991506114fd565b50610dfc89610e9f565b610d79565b50505050505050505f90565b62015f905a6113888260051c8301011161036757610100828481600e85fa8060081b3d03610b7657610e97576020610e44846104dd565b015a6113888360051c84010111610367578381600e61010094fa8060081b3d03610b7657610a3a576101009181600e5afa8060081b3d03610b7657610e92576342740b4960e11b5f5260045ffd5b600190565b505050600190565b6107d05a6113888260051c830101116103675760808261010081600b85fa8060071b3d03610b7657610f5457610ed66101006104c2565b610ee360405191826104a1565b61010081526020610ef56101006104c2565b910190601f19013682375a6113888360051c840101116103675761010081600b608094fa8060071b3d03610b7657610f4f5780610100608092600b5afa8060071b3d03610b7657610e92576342740b4960e11b5f5260045ffd5b505f90565b5050600190565b61c3505a6113888260051c830101116103675760808260a081600c85fa8060071b3d03610b7657610f5457610f9060a06104c2565b610f9d60405191826104a1565b60a081526020610fad60a06104c2565b910190601f19013682375a6113888360051c840101116103675760a081600c608094fa8060071b3d03610b7657610f4f578060a0608092600c5afa8060071b3d03610b7657610e92576342740b4960e11b5f5260045ffd5b62030d405a6113888260051c83010111610367576020828481600f85fa8060051b3d03610b7657610e9757602061103b846104dd565b015a6113888360051c84010111610367578381600f602094fa8060051b3d03610b7657610a3a5760209181600f5afa8060051b3d03610b7657610e92576342740b4960e11b5f5260045ffd5b61c3505a6113888260051c83010111610367576080828481600c85fa8060071b3d03610b7657610e975760206110bc846104dd565b015a6113888360051c84010111610367578381600c608094fa8060071b3d03610b7657610a3a5760809181600c5afa8060071b3d03610b7657610e92576342740b4960e11b5f5260045ffd5b9291909260e082019081511561132c57604051948160208701525f6040870152602c8652611137604c876104a1565b61119a6060966040519061114c6060836104a1565b603682527f484f4c44464153542d5630312d435330312d776974682d424c53313233383147602083015275315f584d443a5348412d3235365f535357555f524f5f60501b6040830152610545565b91835160a081029080820460a01490151715610a1b576111bc909692966104dd565b936020840192604085019260601b9160c088015f5b825181101561131d578a5f52815160016001600160801b0385518460205260405f2093808560801c0690860201049216019061120d818d6116d8565b919091156112f95760808f60406101208d8f9560208f8f905f91879d9c9b8a950117606c8b510152519851935193828151910160025afa91602081519186828201915f5183520192600184536004838c01968488848660025afa169987515f5118845260028653898d019a858c858760025afa169a515f51188452600386538c0199848b848660025afa16948a515f5118845253848b019160025afa16916112b488610796565b6112bd88610877565b60a088019a8b9160105afa1694019160105afa16608060a084028d01946101006020870191600b5afa16156103675760a06001930152016111d1565b505050505050975050505050505050602061131760405191826104a1565b5f815290565b50505097505050505091505090565b50505090506040516113176020826104a1565b60e07f993923066dddaf1040bc3ff59f825c78df74f2d75467e25e0f55f8a00fa030ed916f024aa2b2f08f0a91260805272dc5105181527fc6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb860208201526f13e02b6052719f607dacd3a088274f6560408201527f596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e60608201526f0d1b3cc2c7027888be51d9ef691d77bc60808201527fb679afda66c73f17f9ee3837a55024f78c71363275a75d75d86bab79f74782aa60a08201526f13fa4d4a0ad8b1ce186ed5061789213d60c08201520152565b9291905f5160206117af5f395f51905f528310156114dc575f52603d60f91b6020525f5160206117af5f395f51905f5260215f2061147060808601948561165d565b608083610120870137065f5160206117af5f395f51905f52036101a084015261149b61014083611087565b806114cd575b156114c5578360806101009592868094610200963761018086013701910137600190565b505050505f90565b506114d783610e9f565b6114a1565b50505050505f90565b6114f161048082611005565b15610f4f575160011490565b6114f161060082611005565b919290925f9360c081015160e08201519182156116515736155f5160206117af5f395f51905f52016001965f525f60205260405f2094876001600160801b0386868960801c0604971601925b8487106115655750505050505050565b909193969295986115798a839a979a6116d8565b9790881561163f579086888187819695019b5f19019e5b8c0180950992090196096020519560018701806020528a60405f20918b8060016001600160801b038616019460801c06910201048c811161162c579187918285816002968e0180950992090193099601806020528960405f20918a8060016001600160801b038616019460801c06910201048b81116116155790868881809594611590565b97509291909950979497969392965b929192611555565b9850939291999650995096939296611624565b5050505050955050505050505f905f90565b505f9550859450505050565b6f17f1d3a73197d7942695638c4fa9ac0f81527fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb60208201526f08b3f481e3aaa0f1a09e30ed741d8ae460408201527ffcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1606082015260800152565b91906040830191602084019060608501905b85518085106117255785519060108235920187526001600160401b038260c01c9260801c1680928651810386510386520185520186526116ea565b5093509050608084019182519160a0860151928151905b808483136117a25760100191823560e01c01918483136117a2575060200190813560e01c0184821161176e579061173c565b819350809591925b525282813560e01c600b1983013560a01c0103945180841161179a575b5011150290565b92505f611793565b9350509384839261177656fe73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff0000000164774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab9d835d2f3cc9e45ce28101b0cc7a6ba291b82741ff6a0a94bdf4771e0286779d",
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

