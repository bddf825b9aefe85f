// Written by `pnpm precompute`. Do not edit.
import type { SignerTables } from '../index.js';

/** What a signer must know of lvl5. */
export const signer: SignerTables = {
  secretDegree:
    0x10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000283n,
  primeCofactor:
    0x2000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000033n,
  normMargin: 21,
  equivalenceBound: 64,
  boxSize: 3,
  specialCurves: [
    {
      A: [0n, 0n],
      basis: [
        [
          0x9fafe5085fcb1f13d5e487f010c8026abe233871b01f4a3587f06737f9bc686ba009922e2d459ec8f149c4c4083604e7842a612b6fdf8180025cdeb187b4c0n,
          0xc42a516ef3cf80d3e2e7a2d88faba1e46785ddce14f150ff4d204a43d47ad8d01940b2eba9aaac28b7198e48ed9281128f5782cdd197f48cddfbffe867063dn,
        ],
        [1n, 0n],
        [
          0xbce91be61859cd3ddcd3f8408657d1d43c6f2764437e66e96371e74bc4b725f0cb99b58b09a91e872afcebb4608219f68aa3572c70ef5e6e654099bfc8aa09n,
          0xa48c9987de3810adbf0813505a561e134f31d64466875f90e21dd7c6b44eb81bed0e58d70ebd39fd9443a7523049993bd75145d72ec8f52be58b7086fffbe8n,
        ],
        [1n, 0n],
        [
          0x2a3165c5061348beca06a8b4316633e6fb8f64fc96a2354b8fa271a9f539a4d336ee88c0e0a5a22de6eb125da3ddc872cc0a91a5277c7aaf98ffc3d75e2d34n,
          0xb27e86c1eff34ce8995a3b707f152e907a662ffec7e5df6ff23b36ef3329fb1ebd12f2b2bf3459806f7905d73a8287e41c04b3936734761950daca2d3b3b4fn,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x70c6552026c885cfcbb5f57e94047f15ee5e7f620b36b069156040e663613681375b2c372b4bf8bb2694aa0238ad2b58503a00b6838f1928d1dfe7ddc24c04n,
        0x17087649e506a85602a325cc0a8c0351f0e4816c0570ba281b07ada8fbe7abf6b45e489d6135db03f9cafb827a275d565cc7a0b7b441c4046f06de6c091fa73n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [2n, 0n, 0n, 0n],
            [0n, 2n, 0n, 0n],
            [0n, 1n, 1n, 0n],
            [1n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        q: 1n,
        sqrtMinusQ: {
          numerator: [0n, 1n, 0n, 0n],
          denominator: 1n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x19df28f2d7c316d855ea0387774de81d709d04122bb6b5af370731324d939a71e8de3d5c3f3dcd5435decd5b34fd7df75c4974c8e9f38892f96a886b93337n,
            0x89c9cf0b50897b57bf5123c0373656bc39bab67872b0b2aa634d9ffe5b079a8fe17de4982bb45ebb9c041d980d025716c40df3b18e4122061e1c20cfd028en,
          ],
          [
            0x7b5cb2bffd3cdad392e812fddb0ad3069068975a3bbad3a9d2d541657a4135bb87a7d28fb0a4bfbe40058ee7e771e81ba39cb86cd2f81d85637b2429e45b1n,
            0xe620d70d283ce927aa15fc7888b217e28f62fbedd4494a50c8f8cecdb26c658e1721c2a3c0c232abca2132a4cb028208a3b68b37160c776d069577946ccc9n,
          ],
        ],
        [
          [
            0xb95bb56bf47896da506ed42f9ee4b4b788229e897f4106826462b3d1a3bed13df90bb1a7d8b6265177e3a0cba4ff6c32cd8a625fba936ba3fb0277f4caa15n,
            0x30c2adafbf1ae17fb29940d7fecac87357f40e25fc488b8e1475f960571ec63f97fc25dc7bb8599bc9eb8a849033ed12c936595f41b30a8042771f896c893n,
          ],
          [
            0x1c8f9bc081cb2a250d69b37c95fc3a287009b6cd26ad413a4e4d12f392b9d7a3268c209525d172e395ee1243d637ec4e5d46125b14570911b920a13ce3bfdn,
            0x46a44a940b876925af912bd0611b4b4877dd617680bef97d9b9d4c2e5c412ec206f44e582749d9ae881c5f345b0093cd32759da0456c945c04fd880b355ebn,
          ],
        ],
        [
          [
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
            0xbea8f8c70930891e933d02de870fc99402c6830b487aa2c756e74a3c4d5dfb98697451a39b37c2440fe791ecc666cde5c258d2c5446976573bde00df9deefn,
          ],
          [
            0xe42b9a2f410164c0d99f2d25fff06e2a95efe7ea1e8d77fcd187a45b43496df6686cd3fe04d3b572f54d5faca3f8145d9cf9cd3d7736df50149cef1b7f72an,
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [2n, 0n, 0n, 0n],
            [0n, 2n, 0n, 0n],
            [0n, 1n, 1n, 0n],
            [1n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 1n,
      },
    },
    {
      A: [
        0x636b52cc874054cecd0ff39a40fd70436fb46d6de9f666ce3bb2417d75a22b9811eba8c7c16b3ffa64689725237650ed05e350e3ce8faaddf3156fe2a8acc5n,
        0n,
      ],
      basis: [
        [
          0x5202e80b3de80d412bad4c4f2687962739f6042fa1cd01e69b8b491ee6b167f18a479a19ba2eabbefb19ef1da9b0febc5d6a66a2c1e6bdf3bc7a9a6c1eae5n,
          0x687237978ffdbc9b2c00541dd6e87eda3edb3d3b63d01b120ab1eed2002c8a4b18594b9b18f90f9b92748cb3b7a438e265d6dc144e7cdef11978a43815a699n,
        ],
        [1n, 0n],
        [
          0xc3e3dcb7e5fe252fd5982d901866e017af10ac85642a5daf147f59aa919a544414b07376fa0816265f555cf2f26993923f95f33243174589a99395ee726c74n,
          0x6901db5b5750b8eae15abbc65cdccfa37f9963914303fc67f9b84fa2a59d96da664cf00d64127670bdc5f1963c7f780cec70bf7531952bb646ac9cb2672735n,
        ],
        [1n, 0n],
        [
          0x7fe235f4eb9a04c161e268bc311117c264ad0abd27283179264d8c71def10fdc7911ae9d8d80447aea8b89318b5cb7b69bb20d49edf6c8269ac7511fa0344fn,
          0xc3e8989e4f1a7cf58f954f03290ec51821a186a40d254085bc2f1157d3d4725bb73caeaa8fea4666ece83e12ebb1671dc5aa833aae5b910c21fcda8a45c67an,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x129e7868ca4a7a0bd194ebe7a72f2b7ee9d1650375781c1d6c240a10e2c8cfe44186839f70bb5589bb5e757dd666aff010b1d6f4f14813b8f3caf6680e687bcn,
        0x17c937ac72ce8a2b36fbeba4287ce081602fbf3c0b4fbefb19e53f51dc3d473daf4fc2b3a487f75121f789e5ce5654bf379d00a70f477cb4eade99fbcbeafean,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x49272e51b3ffa2d4c570cd5cdee20c61e941bdfbfbc85a67b9c2992410dcc584n, 0n, 0n, 0n],
            [0n, -0x7e5205e073881368a3e468600fc8b12131875084220d76ba353f4632d6340c93n, 0n, 5n],
            [
              0x24939728d9ffd16a62b866ae6f710630f4a0defdfde42d33dce14c92086e62c2n,
              0n,
              0x24939728d9ffd16a62b866ae6f710630f4a0defdfde42d33dce14c92086e62c2n,
              0n,
            ],
            [
              0n,
              0xd7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffda1a97d643bd93c70208471661aa3142d78a9b0b8f625c61bcd36af0bfbd2f6dn,
              0n,
              0xca1cd633ec0cebda9fd3da334c744e9b82721a6d0348bdf6bb98705156b9addn,
            ],
          ],
          denominator: 0x49272e51b3ffa2d4c570cd5cdee20c61e941bdfbfbc85a67b9c2992410dcc584n,
        },
        q: 5n,
        sqrtMinusQ: {
          numerator: [0n, -0x19439ac67d819d7b53fa7b46698e89d3704e434da06917bed7730e0a2ad735b7n, 0n, 1n],
          denominator: 0xea16fa9f0ccba2a8de35c45c62d35ad2ea6bf98cbf4dee18b8d51d4035f5ab4n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x7a95745964d5f835c22de0a8a19e41a986be7429791cb2b8aad5237dad2cf9c4318163639f8e7412682e497f300b1d28bc698d2b21a756297ba6ae815625dn,
            0x5b462e782843fd31f185c5c2240d7c4c5f28afd387586cd5ce3fe840142db9d94b159d9470ae7db612f1db26de86cbcad60da241923ddf04d0a1071f7f6c6n,
          ],
          [
            0xbe1a8b4bc6e1838d399c03a3408d7cb9f36f706d4bcdf40ddc81e102848cfd29ca7ccce1b5716028b244800696a8ca9144d56ae17d5044b34fc9673181c53n,
            0x856a8ba69b2a07ca3dd21f575e61be5679418bd686e34d47552adc8252d3063bce7e9c9c60718bed97d1b680cff4e2d7439672d4de58a9d68459517ea9da3n,
          ],
        ],
        [
          [
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
            0xbea8f8c70930891e933d02de870fc99402c6830b487aa2c756e74a3c4d5dfb98697451a39b37c2440fe791ecc666cde5c258d2c5446976573bde00df9deefn,
          ],
          [
            0xe42b9a2f410164c0d99f2d25fff06e2a95efe7ea1e8d77fcd187a45b43496df6686cd3fe04d3b572f54d5faca3f8145d9cf9cd3d7736df50149cef1b7f72an,
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
          ],
        ],
        [
          [
            0xde2e1a7f0ad92e7106f9953a0db0eec90f170f15a67796e266f9055dde90508f237274085d9bc39bdd3515e2020830bda9f6c29fa2827ee5e6c8c35ac679cn,
            0xc8cd38bc0fad42bcfe2625454714bd6792c0159eadea47f8676b0595a0a89d37dd781672005fdbd24e2bfb162e998ac20c5afccc9dd0b4c65238cbf25a483n,
          ],
          [
            0x32836b93eea5c497198b2c4f8116ff04430ee1c1d04ba3a68fb7ca3013fcf16db8534a648aa48ce25fe5523ff594515d9aae902fd2b1aed1595e861883f72n,
            0x21d1e580f526d18ef9066ac5f24f1136f0e8f0ea5988691d9906faa2216faf70dc8d8bf7a2643c6422caea1dfdf7cf4256093d605d7d811a19373ca539864n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x2541686ea9c92208ab5f3315d1f22e68374bf6f986eb09cb9669cee3be8db4can, 0n, 0n, 0n],
            [0n, 0x2541686ea9c92208ab5f3315d1f22e68374bf6f986eb09cb9669cee3be8db4can, 0n, 0n],
            [0n, 0x1a9f3d521d143eb7e54814152e90da41f5a47344b276d0ee4a8412ad9715d9c7n, 1n, 0n],
            [0xaa22b1c8cb4e350c6171f00a361542641a783b4d47438dd4be5bc362777db03n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x12a0b43754e4910455af998ae8f917341ba5fb7cc37584e5cb34e771df46da65n,
      },
    },
    {
      A: [
        0x15a038b85f1569b0ac433f252858652b493f6186c516f221064d7ec8186e2ec4b082733b14beb537e019dbb33cc856a896e00ee84cafaaad92b857c803e624n,
        0n,
      ],
      basis: [
        [
          0x543554ec1828f09e97d13289372a206a5fb2cb070c49585881682f2f4dba93ca6a7c051dfcd7d2da48d4539fff0ce1abbd9f9a5404c7c32afd4cca5b2a046fn,
          0x61d4c27aeed5909fe43d830179cc0e5f0633593d704b87e9aa4a620e67ae03fa435ee9d0ba242fdb655c1f003b54e21fd32c1507bfa8ce7ad963ba2ad9b21bn,
        ],
        [1n, 0n],
        [
          0x1208ca81c90729a6478f1dad53278a9740f89ad92df2f23188d8fd21f2facf013ae3bc78bf42b50d6a45a45c67fc2390bf4fce999c95ebde215ed507a5c9b8n,
          0x11b1f676e22542c256a132e71dd36156dd43e7d8775045dc1d0bad0d7ef36cc5cf27041acad5ed1e6610d133211b5314b67f87e5aaf4dcc131a1d1da50c8b5en,
        ],
        [1n, 0n],
        [
          0xe974b2846ddbd4d6409af9cefa70e91e8b3abf50cb54581879a1120de4d30eb5a4edab6ce30088dbc15a1a9261b6c66221d1b359d0c97b09949dc38372ff6en,
          0x13769b23e567836181d00207e47754281065ddad68e74601d62dc8246d6fccef7872f2414e7fe4c7b9e81628d29d285fa4168ff0de7a1294fb818884fc498a1n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x16136088a8297928349c265ad98c0ae31bb203ac1a225310bb233620a93cd53aa2b25febeffcab7f806facb691373a1952d1ebd72bc91c2197b926db4cd540dn,
        0xb1aa71e8c974479ad3be56feef051829c144281575074c3c7be67bbfd861653ba01fca5f91bde8952978765421e0f4b7dbdc56d52d5cb03ddaecb0e1713af8n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x2df2847d63b9a01e3d204fedb58ea76e06efdfefbc17d1be84089bfd70d34169an, 0n, 0n, 0n],
            [0n, -0xcadaad1a758e8ac8113fb816d22e35c26c1d63a33aaa7281d2cde4dda6ec42412n, 0n, 148n],
            [
              0x16f9423eb1dcd00f1e9027f6dac753b70377eff7de0be8df42044dfeb869a0b4dn,
              0n,
              0x16f9423eb1dcd00f1e9027f6dac753b70377eff7de0be8df42044dfeb869a0b4dn,
              0n,
            ],
            [
              0n,
              0x35ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc66eea8d3f810ff7a813f8bb40e50c6b6bb2787b3114d1aab9cc7d52656301f45n,
              0n,
              0x2bdc411a7a48555bb0b3d4c6a9fc274ca1c12a4cce6a0aeba3336fc138d9233fn,
            ],
          ],
          denominator: 0x2df2847d63b9a01e3d204fedb58ea76e06efdfefbc17d1be84089bfd70d34169an,
        },
        q: 37n,
        sqrtMinusQ: {
          numerator: [0n, -0x2bdc411a7a48555bb0b3d4c6a9fc274ca1c12a4cce6a0aeba3336fc138d92315n, 0n, 2n],
          denominator: 0x9ef3f3db4b2837c28e4644f127fb57f92cc14be3681b0cf3f2474c12d26c209n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xb59a1cfdfad75e98456b4cb4cd36f7e575f8f4b0b26eb45fd5e0d1d810a9c9834271e4e65a54b667c3cc3fce7818486b865ca32bb81309d1132540fec5b0bn,
            0x4088a2e7efb23cdd3c60354112e5a36749ba39f1cd4c849b3e0e3e2bdc5a6a6330be01e26b2f590a1d365071b2f3db4093a5cb3ccb72c55ed1c2b15e82bban,
          ],
          [
            0x4806aeeb14fe23713e43b03c98565ca36e6a97cb446a40bdfb7f55350dd27dd481770712a09f9e5b3fcde93eebf385ece526022676f00236512fcb5b7a8e5n,
            0x4a65e3020528a167ba94b34b32c9081a8a070b4f4d914ba02a1f2e27ef56367cbd8e1b19a5ab49983c33c03187e7b79479a35cd447ecf62eecdabf013a4f5n,
          ],
        ],
        [
          [
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
            0xbea8f8c70930891e933d02de870fc99402c6830b487aa2c756e74a3c4d5dfb98697451a39b37c2440fe791ecc666cde5c258d2c5446976573bde00df9deefn,
          ],
          [
            0xe42b9a2f410164c0d99f2d25fff06e2a95efe7ea1e8d77fcd187a45b43496df6686cd3fe04d3b572f54d5faca3f8145d9cf9cd3d7736df50149cef1b7f72an,
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
          ],
        ],
        [
          [
            0xb25c93b838452198031508730e201a5e6a9872370959197c6d0c34af94b795ee1514eb872a0cdc31a97e7718af3a82fabccf0ecff9a1a00645aeb34786f0bn,
            0x34a93d837fcef958d4b2ad77898f2da5ff00dd5f396654f729b7d6e286fb5d02e5b131d0e8985426033ac10dd416e13185188c1006fd5fc6bdefe7f691de7n,
          ],
          [
            0x2c1dcb3c08fb5b942c438b843d80bdc8d53ed1627cfb2546b33e64f69b6e028df9ccca582bfb88ace19dc77c77d31edcf061374487c935e0dcb8f81f38527n,
            0x4da36c47c7bade67fceaf78cf1dfe5a195678dc8f6a6e68392f3cb506b486a11eaeb1478d5f323ce568188e750c57d054330f130065e5ff9ba514cb8790f5n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x13de7e7b696506f851c8c89e24ff6aff2598297c6d03619e7e48e9825a4d8412n, 0n, 0n, 0n],
            [0n, 0x13de7e7b696506f851c8c89e24ff6aff2598297c6d03619e7e48e9825a4d8412n, 0n, 0n],
            [0n, 0xcd73ccabb4ca184b6c574b16bc0e79830e9b3735790e55f8b65e0c3819b1595n, 1n, 0n],
            [0x70741b0ae1865739b0353ecb93e8366f4ae760915727c3ef2e308bed8b26e7dn, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x9ef3f3db4b2837c28e4644f127fb57f92cc14be3681b0cf3f2474c12d26c209n,
      },
    },
    {
      A: [
        0x34f5bb862f59f4656a2a280ac28beef202867b9ac6076c876cdcb2b5d6c5fde42d13a015eab2ef4e6f471ec57b1b99cd3243f1969df779140596d9e45d60a5n,
        0n,
      ],
      basis: [
        [
          0x18daecd7d1551c7cd8792fc280b0d42616fcf20535c4b7b581c9f15e8675c5f30f5cf48daaeb2594572058a01d3222bbd70897a3f754cf83deba80d6317c5e3n,
          0x721512175fdc073920d9ff6fcc3c5b0c1453dc9f3ea937c19b76d1f5dc49148e4aab0d70f956789da96cc0cc8f24e61f4195b53d3374833c6cccef7e0333d4n,
        ],
        [1n, 0n],
        [
          0xe6c983020dcff9cc2e3ae8ebc4ad18449d84807b6c92770cf8fc5ce557cfda1af0bedda70feabcef15b6b8f3346fe76c04f1ce25c04be343022381b6c1effcn,
          0x8ca010e8d5821f53a0f336894621b5a8651423aa2cf969653ae0a26013f48675b7ac0b142f1f4c17ba9cc39c237d0169d9e64840afc4d59f7987d21736542cn,
        ],
        [1n, 0n],
        [
          0xbf6cc167116ecff1c223a8902fd23da35e03258f3b5159eb9d48c0397e80f774e57b54ef37ddd169595ad8824457573d70567d5328fbc87786b76ae2bf4ef9n,
          0x199cec573a270b9bec19f8fdc3a42f1f0711a740adcdc51537a607b6d5708534ef1b401a41d663bb7181570603d9f5a42d9de8c4300d0e52553c1d0a01016b1n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x17a765e734373ef790fc358c75f9a64fbf54d1ef37aceae0d78769fb407ad5a092c6bdeaeba3ec875568ee4adface2ce9d1ea0ba3068e23c206224d4845ec5an,
        0x1593c6e7ea6ccc4070fef097a784e0972daaab691f51418ceb48f96036c79fc0d170460cb39968b8054a9329edf83ac41ff05d83a88ce92481f50f2f06d6991n,
      ],
      orientation: 3,
      order: {
        lattice: {
          basis: [
            [0x3583b0bc4e0629e5cd089d14d79016ac9f395578b45faa92625c2e2a5416ec31en, 0n, 0n, 0n],
            [0n, 0x1107103f640e4223058565e232bffa25cb434aa4a1b6612d31f8ca5829146704c2n, 0n, -244n],
            [
              0x1ac1d85e270314f2e6844e8a6bc80b564f9caabc5a2fd549312e17152a0b7618fn,
              0n,
              0x1ac1d85e270314f2e6844e8a6bc80b564f9caabc5a2fd549312e17152a0b7618fn,
              0n,
            ],
            [
              0n,
              -0x35ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff970b04c4cdd21467148698961f4fe0ed12b5275090b93380806f96454e5413b03n,
              0n,
              -0x23bae3247e04bd23b7a69b08cf3682687c5ad761d9a0459dc9622ee2f5ace953n,
            ],
          ],
          denominator: 0x3583b0bc4e0629e5cd089d14d79016ac9f395578b45faa92625c2e2a5416ec31en,
        },
        q: 61n,
        sqrtMinusQ: {
          numerator: [0n, 0x23bae3247e04bd23b7a69b08cf3682687c5ad761d9a0459dc9622ee2f5ace8f5n, 0n, -2n],
          denominator: 0x704ae42a9b54472127f0802bbbef6622e0fe9a2b72187ae7a03b21ebb4a59bbn,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xab87cf30921f1a00852c1c9ba9d790d4d4697466e4048fb8da62b80a587beb342f54507e10ffd422f80e86c4d8e93c64e8690022a3f55e8a6cbb79bc53919n,
            0xebd534a360f7c348352b1bfbf679ecf72abe95e87483eb6100bd26664d73c8ef440504b981ad2c710853d9345c604946490d9bc7bc7a15bc4cdfe86b5c03en,
          ],
          [
            0xf7784eb6e10d84043d6b5014509f094886a5d73241436ed6356ecff7b0341fd712d1676435086390a76e5d0724d1a42e2f6199c3d8d31676cba319b8c5937n,
            0x547830cf6de0e5ff7ad3e36456286f2b2b968b991bfb7047259d47f5a78414cbd0abaf81ef002bdd07f1793b2716c39b1796ffdd5c0aa17593448643ac6e7n,
          ],
        ],
        [
          [
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
            0xbea8f8c70930891e933d02de870fc99402c6830b487aa2c756e74a3c4d5dfb98697451a39b37c2440fe791ecc666cde5c258d2c5446976573bde00df9deefn,
          ],
          [
            0xe42b9a2f410164c0d99f2d25fff06e2a95efe7ea1e8d77fcd187a45b43496df6686cd3fe04d3b572f54d5faca3f8145d9cf9cd3d7736df50149cef1b7f72an,
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
          ],
        ],
        [
          [
            0xf717ef070f067d71ba4d6584f4dfa74fedf64380d1bdd0e4c43b652bb243d746ae08fde49f33a4e639273fa117d1969ce9f91f453d401a4d60ae5e24a718an,
            0x5da606050bc59d4a268cff9dd6ce9291834e2c77e94fa2b2dbc5bb2e357dbb42f1fb60facab227ca09b00d3f64e68ad36940006b6fa74e045d1d078455d93n,
          ],
          [
            0xd4f0291486044c8ecfc76a9350856166702b38a1098a68d316906b877578952b8b4f37c35952e8cd271021b25b3b28e30dab5f398c9b82d81ac2b5d39c6dcn,
            0x8e810f8f0f9828e45b29a7b0b2058b01209bc7f2e422f1b3bc49ad44dbc28b951f7021b60cc5b19c6d8c05ee82e69631606e0bac2bfe5b29f51a1db58e76n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0xe095c85536a88e424fe1005777decc45c1fd3456e430f5cf407643d7694b376n, 0n, 0n, 0n],
            [0n, 0xe095c85536a88e424fe1005777decc45c1fd3456e430f5cf407643d7694b376n, 0n, 0n],
            [0n, 0xdb79e99bcad556f77685687e5401385911a2fab4b46bfc2405f8a18cff81f4fn, 1n, 0n],
            [0x51bdeb96bd3374ad95b97d923dd93ecb05a39a22fc4f9ab3a7da24a69c9427n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x704ae42a9b54472127f0802bbbef6622e0fe9a2b72187ae7a03b21ebb4a59bbn,
      },
    },
    {
      A: [
        0x1f1410257ffe85ba46c758a066a46a6f63c94f88b59d3b8c97f811ba1835948701fe3f833a9ade2a0f57e7d22c3626eadcdc42c587b9922ede65966eac9f6bn,
        0n,
      ],
      basis: [
        [
          0x194f25e998fcd09acd1e052c46b6ae84770afa73015ef5e00b582de5ad50359ef1fc4cfc3b407b6599bdba154b59008583e8ceb8b838ee6ed72fb6b6bd66f12n,
          0x1485b3568b39b0c4a73e5c4119f847283eae913a9438a000d39aee2d824b707305cd153ea86199f9ad4728ebe7164ac819a56d4c2de6003de2cd7b63055f12n,
        ],
        [1n, 0n],
        [
          0x1994ca97b07d9ca4898fd9ef21945d758db0a4a76e7a73cc6594fcae675b10e1ffdc8b160b97889230962fedc51d131f245a7d65472a6c6612221bbbdc42917n,
          0x14365c1f5b333be389b7d6e436d7315c94147d11edfe4d55cea705ee0645f81d9a32c71d0cd3c1bffefe344f7b5a4f4993160e62975483df955d1358780213n,
        ],
        [1n, 0n],
        [
          0x19af04644366d055f75ea0ace4093b1734a999e82bea4699bf3557fe6582fb5ac046ea08ed11e5185aeb73ef7dbf005b190d242cac547ffebc760d305a5e4e5n,
          0x8b5bea4879479d80775b9bb9ffc0d6da93f29dca979fee70c5d0785ba7cbaf78976ab932e1fbcd965eb5330f4375776e404a7084b3101c88558c8f708bfe9en,
        ],
        [1n, 0n],
      ],
      pairing: [
        0xe1a2796105fdb3c391545ceba80deba2c43593d123ce015b7a0c3d9a8d59bdebdd350ff86bd7ed8ddb88e6714b6f708c1f317747bfaedb07b603b6e6b1faafn,
        0x65805d2d2a3662e53ad6c2961654ad9821fce2b15441ef2b50e9d599729a46c5752f3e3eb61c4d67d00ff1a10259a905702ed563092412d88330ed6dc56763n,
      ],
      orientation: 1,
      order: {
        lattice: {
          basis: [
            [0x1083d196a626525a911f83554cba49667d3b45a1565b6538fb7aa895528f00f94n, 0n, 0n, 0n],
            [0n, -0x66d9dc9af068bfdbcb168aefd254313aecc9d18fa258295abcbe77339ed375409n, 0n, -97n],
            [
              0x841e8cb5313292d488fc1aaa65d24b33e9da2d0ab2db29c7dbd544aa947807can,
              0n,
              0x841e8cb5313292d488fc1aaa65d24b33e9da2d0ab2db29c7dbd544aa947807can,
              0n,
            ],
            [
              0n,
              -0xd80000000000000000000000000000000000000000000000000000000000029e1f439d0be731390b8af571a4498018fede52bf9883082a3f3d42b7423f7013n,
              0n,
              0x87b88f506a1b61767d7a1e4462155dfe94d588a86ca91ed177bea2934afca2dn,
            ],
          ],
          denominator: 0x1083d196a626525a911f83554cba49667d3b45a1565b6538fb7aa895528f00f94n,
        },
        q: 97n,
        sqrtMinusQ: {
          numerator: [0n, -0x10f711ea0d436c2ecfaf43c88c42abbfd29ab1150d9523da2ef7d452695f94a9n, 0n, -1n],
          denominator: 0x2b95f45b71e12dccb66d8f6514650b9d009c6dde94bc6ccb2b7dc77a40d0814n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x3a68f873d10bce556977eb5927f51fc6a10dd042a275e29251e190e0db03e9b4a60226c416ed0ca6473b3a634b589125cab424b7431b055cc620ad8504f71n,
            0xf1f620661b7f0c8109bd6b4d5326efdbfb9b8a9e72401723631c0f771cb604bf9ba948c88a3cfe3fc29bfb6aeb88f59f4606efc99e05490c5b7847e790ed2n,
          ],
          [
            0x15bcdc29c87d654dd12a82c09d82635d97eb3a1f3fd6bfa51dd784868f2b0162712ae88d28d1916368f7a2bae3976bd8e159415e831ebe1ad6715c1a7b407n,
            0xc597078c2ef431aa968814a6d80ae0395ef22fbd5d8a1d6dae1e6f1f24fc164b59fdd93be912f359b8c4c59cb4a76eda354bdb48bce4faa339df527afb08fn,
          ],
        ],
        [
          [
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
            0xbea8f8c70930891e933d02de870fc99402c6830b487aa2c756e74a3c4d5dfb98697451a39b37c2440fe791ecc666cde5c258d2c5446976573bde00df9deefn,
          ],
          [
            0xe42b9a2f410164c0d99f2d25fff06e2a95efe7ea1e8d77fcd187a45b43496df6686cd3fe04d3b572f54d5faca3f8145d9cf9cd3d7736df50149cef1b7f72an,
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
          ],
        ],
        [
          [
            0x8dc7b0732c4797c829acc53019f03a35488c97dbe471f81de2674aae907ca34fbd498c05aeac9b0386bf2bb2609212eae4a2171e9eff9d4832c9b5e7ab83an,
            0xc365c1d3ca30e320d1fc80b7682fdd4bdd6a8c83c745698c051b83513655175d23021a8d5f8d5fc5b1149bc2f02b4604e0faa71a453a84bff3d4aeba4733n,
          ],
          [
            0x8b36e02b1d3eae67554a27c9370425304f8f663b626aaf05be8c3e76766482e70a48e1dbc8fc7edf026f1a9865fe0bed7fd386e8c3a7ee05ddcb05173e32cn,
            0x72384f8cd3b86837d6533acfe60fc5cab77368241b8e07e21d98b5516f835cb042b673fa515364fc7940d44d9f6ded151b5de8e1610062b7cd364a18547c6n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0xa0355af5b576d75ca5120782ae74a57b211dbb684f0f6acf5b4e1fb9cc347a2an, 0n, 0n, 0n],
            [0n, 0xa0355af5b576d75ca5120782ae74a57b211dbb684f0f6acf5b4e1fb9cc347a2an, 0n, 0n],
            [0n, 0x9e1ad1f7c0e7bf81e4f15c8f01cb1c264373fc6bfb921f10a73eecc6b938d647n, 1n, 0n],
            [0x21a88fdf48f17dac020aaf3aca98954dda9befc537d4bbeb40f32f312fba3e3n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x501aad7adabb6bae528903c1573a52bd908eddb42787b567ada70fdce61a3d15n,
      },
    },
    {
      A: [
        0xc9b85e426dbe7a58f0f26a6dfcf73674ff11efad540f672d1521eb8e17c948c0a71ad469b7f09b7050700d056741422cd659bafe6d4abc75b7a5e9a9f04edn,
        0n,
      ],
      basis: [
        [
          0x400d366c5fcaba12f9e292556b5fa322878ea36491240c437663bde1acc724a26189396d5989bf898f0023e80bdb0c39b8f20c4bbcfe8697884202caf42814n,
          0x53a3d404849347710b93af67bba357868c3a1898eb34765ab6afe4aeb04ffe5e918e7a55fc2593ead8e50ac10388a94c38c38908d4ad68a7b3b1389f1b347en,
        ],
        [1n, 0n],
        [
          0x10acfc0b5d306ad95e3ab54ff981c246e11a023d60e6c5df078f47612750e2d3610dde5778a21287326f82c664b07773978f271f3dcff16f03d01e687dfd7fbn,
          0x5cb772845abb0c4d2cdda8514db0932b865b81b23410481e93e178b38c370fba70cefa2805c9055c18516fa36cadf2b632ec733cd8b563ebc55527ee893438n,
        ],
        [1n, 0n],
        [
          0x7956602c26482a6f4ec2d872fd1cd9d997d1371b8cad98e51ca19a406a18c91d3232be9d9b48b0b7b0670f8c12095f056fe36833de9de5155f4ad695668c60n,
          0x19a9765072429253ed84f366e82a9e7d5f94c9ff63c1225a20d9a83b0edcb026e0aebf48ac31ff585d5ca1828137797f18ed1f1faa7ecbdcf578c9315333cecn,
        ],
        [1n, 0n],
      ],
      pairing: [
        0xc0bfb8bb3fe543f7a79001b6cf0432c041c4933703c4dc0aca4f15cd51a85f1c750f9efd78735820f184dbb79ac72753c0ecb6798c32a741afe659b29fd7acn,
        0x11c844a197618dcf7e734a415616c04c645469eb0fc6b16e9a7ef849c68c61386b5e827e8eae8988f96771ad30b371f384778f32c173699f54330e731b0a82an,
      ],
      orientation: 3,
      order: {
        lattice: {
          basis: [
            [0x1854bf65e48e6b48741df9337a1286ce7a301d42d8c5e18aa203cfa6df451e34n, 0n, 0n, 0n],
            [0n, 0x78edfc02fab78ce898c638bf87c8863f56b533ca4b5003bc093d8523a322cf03n, 0n, 11n],
            [
              0xc2a5fb2f24735a43a0efc99bd0943673d180ea16c62f0c55101e7d36fa28f1an,
              0n,
              0xc2a5fb2f24735a43a0efc99bd0943673d180ea16c62f0c55101e7d36fa28f1an,
              0n,
            ],
            [
              0n,
              0x1506cbe4d06cbe4d06cbe4d06cbe4d06cbe4d06cbe4d06cbe4d06cbe4d06cbf11f0420052045d83cdb892c699224513500512a1c0dce8a131074a1140024edn,
              0n,
              -0x88fb738d91cda668e36cfe94fd7d321ef7bd65b5927a5a5199314c0d2e98b3n,
            ],
          ],
          denominator: 0x1854bf65e48e6b48741df9337a1286ce7a301d42d8c5e18aa203cfa6df451e34n,
        },
        q: 113n,
        sqrtMinusQ: {
          numerator: [0n, 0x78edfc02fab78ce898c638bf87c8863f56b533ca4b5003bc093d8523a322cf03n, 0n, 11n],
          denominator: 0x1854bf65e48e6b48741df9337a1286ce7a301d42d8c5e18aa203cfa6df451e34n,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0xde07136bba030ea2fd99b77adf66f18b903e5f05a41028911df1a827a43562ee554326ac9bca03801e7704d89d9d54090a7fc2833521718c2d32ef14f2ce5n,
            0x64be3e383e4b91f8f83957a5ed57bb16cdcefbe04acce15fc963338a656777e33841dbdc8b2f694224a7e7a2cca264db95e4d0865138a014f02608c670752n,
          ],
          [
            0x3bb649b2b0c6e1a2bf06b9550d065c67d4369d2ab779c2f67f2d0b329d43f87bfcae6b98baccc23971db933e95d705e1c18a22f265098535f517740f29b63n,
            0x21f8ec9445fcf15d0266488520990e746fc1a0fa5befd76ee20e57d85bca9d11aabcd9536435fc7fe188fb276262abf6f5803d7ccade8e73d2cd10eb0d31bn,
          ],
        ],
        [
          [
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
            0x41570738f6cf76e16cc2fd2178f0366bfd397cf4b7855d38a918b5c3b2a20467968bae5c64c83dbbf0186e133999321a3da72d3abb9689a8c421ff2062111n,
          ],
          [
            0x1bd465d0befe9b3f2660d2da000f91d56a101815e17288032e785ba4bcb6920997932c01fb2c4a8d0ab2a0535c07eba2630632c288c920afeb6310e4808d6n,
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
          ],
        ],
        [
          [
            0x589642e24a07f3ed3123e246f9ce416d2c05f214fa95506503d8cf6b6075466e14ba1387b35d5b80dae25758351a8041268f99c8b6c0bca3be2b2dd4c129dn,
            0x3525b2c53a454b9e452487e2af30bf6754cffc1d3643a992aa815a8c9cd4362226cba933f087d5ee33889a47f14aa9f9f326fa9f9a75e253ca44cbc609e3fn,
          ],
          [
            0x260d22ae3942478c5f1cf5c32118f41f59fca128aef9fe812e98412e7f8c637ecc7a0caa9b21addc5f6696c5bfd80e0fd01237c58c2ea45deb681a517584dn,
            0xa769bd1db5f80c12cedc1db90631be92d3fa0deb056aaf9afc2730949f8ab991eb45ec784ca2a47f251da8a7cae57fbed9706637493f435c41d4d22b3ed63n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x25be5f3f8fde070f1cb182399ccab9ff87f138b195c88f4a365e0f1a1f2981d6n, 0n, 0n, 0n],
            [0n, 0x25be5f3f8fde070f1cb182399ccab9ff87f138b195c88f4a365e0f1a1f2981d6n, 0n, 0n],
            [0n, 0x160d9c746768b1f042ab47e2fe0360c0b3c9408dddbe4f95ed646a7da2dcc375n, 1n, 0n],
            [0xfb0c2cb2875551eda063a569ec7593ed427f823b80a3fb448f9a49c7c4cbe61n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x12df2f9fc7ef03878e58c11cce655cffc3f89c58cae447a51b2f078d0f94c0ebn,
      },
    },
    {
      A: [
        0x6c641e2f2e09bd2f7e94a752a94544bea427853c3fe884b37a84cea8986716d10cb5c2d8734e99ff6af4fb9bec99f48da362bc65cb6e33791b338eb1713dbcn,
        0n,
      ],
      basis: [
        [
          0x117dc75b6a65c0eb9f6e662ab8d0fc20bc98f4faeaf837db6690d36e6be2584d6f43c434ce873461370cee1b04b287fd6d27930ab55575485fdb423ae353d5dn,
          0xda0e1aa49eae3832788f957c0ddb2135ef4c51eb3f13b6bb93927014678f329ccd356683b5cb4eb3bb8bd36a4033db4820ced260c532fd29851a4a8c633200n,
        ],
        [1n, 0n],
        [
          0x69de7412496b7bcd8270870e41a4a3ca7cd3ab8e7cc533a9b0b59364a6e9f3db39bd0b658d2b48ee307cebc9764add141c5edf880a865d9547f115944340cbn,
          0x16fa967f9dc6d313964e01061e8bd8663f92bc8c862b9495c70db63a186e74e59e797fc576b869d7ad18358a365f6ae748d92bb034401f3dab5bdf13747c79fn,
        ],
        [1n, 0n],
        [
          0x3dc05c0e3809be3dcff3735045ef100c46c1c72cf4427c25875f5dc678d026cee0cf85d1644114fb0402b4e58d238d3c20bd07244c355cd23f0d5e69554c9cn,
          0x1371776e7714340465423fe753d55b83b47f18bf35b4bd641de70bb105dd1cbb0851501eaf0d2a751f4cc3e88e88ade75ae1b4663460de1ed09a5fa43c8be10n,
        ],
        [1n, 0n],
      ],
      pairing: [
        0x5e133d025e504abf59559ea382e89b24a3d6dde527f787c1318627951f9c894eeab08f0f8d27e591a287d9c348fc4a4eae398dfe9cb60c6492a3679838c217n,
        0x164f4266df46aa1c791754d7d925ed36f854839e5c0429f31a068831009d20bb9ebb450460b08c22f50c67926d141a69b29cb257b05c3f7b896b038ce25b337n,
      ],
      orientation: 3,
      order: {
        lattice: {
          basis: [
            [0x6a977ca21f359df7079a3a4fa9ea564bbd38cb29efb7d85b92e513c7fdc0d779cn, 0n, 0n, 0n],
            [0n, -0x365a83a6c480df8e585371c0a9b5342de0564339b4ffc0c6c3727a1944aa9d8db1n, 0n, -745n],
            [
              0x354bbe510f9acefb83cd1d27d4f52b25de9c6594f7dbec2dc97289e3fee06bbcen,
              0n,
              0x354bbe510f9acefb83cd1d27d4f52b25de9c6594f7dbec2dc97289e3fee06bbcen,
              0n,
            ],
            [
              0n,
              -0x4380000000000000000000000000000000000000000000000000000000000103bad550724c5580aea883386df5a526d180b7c9e00c9098967c5f8155de89c90n,
              0n,
              0x2eb1688184ba4ea6f440cfae198554578495b3bcbdd9fd3b126ca6be1530a1f8n,
            ],
          ],
          denominator: 0x6a977ca21f359df7079a3a4fa9ea564bbd38cb29efb7d85b92e513c7fdc0d779cn,
        },
        q: 149n,
        sqrtMinusQ: {
          numerator: [0n, -0x5d62d10309749d4de8819f5c330aa8af092b67797bb3fa7624d94d7c2a6145adn, 0n, -5n],
          denominator: 0xb72332e9dfb72e543d2b5828a83afeca4a42a6f06d79b874199753cfe0a662cn,
        },
      },
      actions: [
        [
          [1n, 0n],
          [0n, 1n],
        ],
        [
          [
            0x50ed0f20a2a3e961ae27bd947e0bda91c8cef64b065420d81603021b0e1b0b190a21d651b6e59face239051232588da12b3c01fffedaac163a798561efe45n,
            0xcb4007ff5537e5bc93147c7e0aab5ebbc74dce4e56c98372066647d43a37183e13e77969c58be0cad4796b2ff801bc49fd5473304c7573538ed4e4b770ff6n,
          ],
          [
            0xd3406106afd9f28cc23d7378521d2fe42208a748cf5ab459d6b55918a4d4d4738fc2b64adbbb5bc4ea04a63aed249c196068abe89c7dd429cfaa0ce5877ebn,
            0xaf12f0df5d5c169e51d8426b81f4256e373109b4f9abdf27e9fcfde4f1e4f4e6f5de29ae491a60531dc6faedcda7725ed4c3fe00012553e9c5867a9e101bbn,
          ],
        ],
        [
          [
            0xbe4cfe02f20371879999c9e4d43a981f0ccd3bfd9aee73c672a79b3553061e04be4c531caaad446896a8ff8f1735773d14be2465f086ebaf8e828446df9dan,
            0xbea8f8c70930891e933d02de870fc99402c6830b487aa2c756e74a3c4d5dfb98697451a39b37c2440fe791ecc666cde5c258d2c5446976573bde00df9deefn,
          ],
          [
            0xe42b9a2f410164c0d99f2d25fff06e2a95efe7ea1e8d77fcd187a45b43496df6686cd3fe04d3b572f54d5faca3f8145d9cf9cd3d7736df50149cef1b7f72an,
            0x41b301fd0dfc8e786666361b2bc567e0f332c40265118c398d5864caacf9e1fb41b3ace35552bb9769570070e8ca88c2eb41db9a0f791450717d7bb920627n,
          ],
        ],
        [
          [
            0x3b81c69052855701924f337a0bedd22eb845b4c63f4da7ba27c689c5dd8f2c3a96936c7e1ef138cf0feb0a8d6810857ce0b3b85c2ab158865a159619b9e37n,
            0x6dcee4cd4fa7b8c5b773282aae17a5fef438c09330adb9a226cfe152e41cec1887c68eb63fd2facc0926fd4b253744a4faf0c49110165add1c1ee130992b5n,
          ],
          [
            0xd6e24c28c87e08eda7e0bcd4aee4018755f4639085c36a58f175a2392d5d1d5ec3a2164a022702be7857fed1b519c4b6bc9e803bec92c91b3743ec00c77b7n,
            0xc47e396fad7aa8fe6db0cc85f4122dd147ba4b39c0b25845d839763a2270d3c5696c9381e10ec730f014f57297ef7a831f4c47a3d54ea779a5ea69e6461c9n,
          ],
        ],
      ],
      connectingIdeal: {
        lattice: {
          basis: [
            [0x30790dd2ee6b8cc14e2ed9f3a29474ba24b35e391e0fd48f82808ced17295a86n, 0n, 0n, 0n],
            [0n, 0x30790dd2ee6b8cc14e2ed9f3a29474ba24b35e391e0fd48f82808ced17295a86n, 0n, 0n],
            [0n, 0xb152812327671aae83d1e742abaa7aaaa3bc0085f72fbe1a3305485bf3ac883n, 1n, 0n],
            [0x2563e5c0bbf51b1665f1bb7f77d9cd0f7a779e30be9cd8addf50386757ee9203n, 0n, 0n, 1n],
          ],
          denominator: 2n,
        },
        norm: 0x183c86e97735c660a7176cf9d14a3a5d1259af1c8f07ea47c14046768b94ad43n,
      },
    },
  ],
};
