<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>ControlTexts</name>
    <message>
        <source>&apos;%1&apos; was not taken. Type a number from %2 to %3, such as %4.</source>
        <translation>未接受 &apos;%1&apos;。请输入 %2 到 %3 之间的数，例如 %4。</translation>
    </message>
    <message>
        <source>This dialog cannot handle a name that is not UTF-8. Choose another, or drop the file on the window to open it.</source>
        <translation>此对话框无法处理非 UTF-8 的名称。请另选一个，或把文件拖到窗口上打开。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a comma; write a decimal point, and no separator of thousands</source>
        <translation>&apos;%1&apos; 含有逗号；请使用小数点，不要使用千位分隔符</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can be read in two ways; write %2 or %3</source>
        <translation>&apos;%1&apos; 有两种读法；请写成 %2 或 %3</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>选择</translation>
    </message>
</context>
<context>
    <name>EpisodePlots</name>
    <message>
        <source>Probability of 1</source>
        <translation>结果为 1 的概率</translation>
    </message>
    <message>
        <source>Photons per shot</source>
        <translation>每次光子数</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>next fringe</source>
        <translation>下一条纹</translation>
    </message>
    <message>
        <source>posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>95% region</source>
        <translation>95% 区域</translation>
    </message>
    <message>
        <source>particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>hull</source>
        <translation>凸包</translation>
    </message>
    <message>
        <source>enclosing ellipse</source>
        <translation>外接椭圆</translation>
    </message>
    <message>
        <source>covariance ellipse</source>
        <translation>协方差椭圆</translation>
    </message>
    <message>
        <source>The budget is spent. Step back, or draw a new truth.</source>
        <translation>预算已用完。请后退，或抽取新的真值。</translation>
    </message>
    <message>
        <source>Drop of the risk (%)</source>
        <translation>风险降幅 (%)</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>所选</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>outcome 1</source>
        <translation>结果 1</translation>
    </message>
    <message>
        <source>outcome 0</source>
        <translation>结果 0</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>预期</translation>
    </message>
    <message>
        <source>true</source>
        <translation>实际</translation>
    </message>
    <message>
        <source>grid refined</source>
        <translation>网格已细化</translation>
    </message>
    <message>
        <source>resampled</source>
        <translation>已重采样</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>next signal</source>
        <translation>下一个信号</translation>
    </message>
    <message>
        <source>peaks</source>
        <translation>峰</translation>
    </message>
    <message>
        <source>your choice</source>
        <translation>你的选择</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>已用时间</translation>
    </message>
    <message>
        <source>high outcome</source>
        <translation>高结果</translation>
    </message>
    <message>
        <source>low outcome</source>
        <translation>低结果</translation>
    </message>
    <message>
        <source>%1, experiment %2</source>
        <translation>%1，实验 %2</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>A field that walks at random, followed by single shots</source>
        <translation>随机游走的磁场，用单次测量跟踪</translation>
    </message>
    <message>
        <source>Two hyperfine lines at once, from 128 single shots</source>
        <translation>由 128 次单次测量同时确定两条超精细谱线</translation>
    </message>
    <message>
        <source>Frequency without decay, in 20 experiments</source>
        <translation>无衰减的频率，20 次实验</translation>
    </message>
    <message>
        <source>Frequency without decay, in a total time of 100</source>
        <translation>无衰减的频率，总时间 100</translation>
    </message>
    <message>
        <source>Centre of a Lorentzian dip, whose depth and background are unknown</source>
        <translation>洛伦兹凹陷的中心，深度和背景未知</translation>
    </message>
    <message>
        <source>Frequency and decay rate, in 500 experiments</source>
        <translation>频率和衰减率，500 次实验</translation>
    </message>
    <message>
        <source>Frequency and decay rate, in a total time of 2500</source>
        <translation>频率和衰减率，总时间 2500</translation>
    </message>
    <message>
        <source>Optical phase from single photons, with 378 passes in all</source>
        <translation>由单光子测光学相位，共通过 378 次</translation>
    </message>
    <message>
        <source>NV centre at room temperature, with photon counts after Hincks et al.</source>
        <translation>室温 NV 色心，光子计数取自 Hincks 等人</translation>
    </message>
    <message>
        <source>NV centre as in a laboratory, with unknown brightness, contrast, phase offset and delay</source>
        <translation>实验室中的 NV 色心，亮度、对比度、相位偏移和延迟未知</translation>
    </message>
    <message>
        <source>An NV centre from photon counts: resonance, Rabi frequency and T2*, each to its precision</source>
        <translation>由光子计数标定 NV 色心：共振、拉比频率和 T2*，各达到其精度</translation>
    </message>
    <message>
        <source>Magnetic resonance of an NV centre, as a dip in the photon counts</source>
        <translation>NV 色心的磁共振，表现为光子计数的凹陷</translation>
    </message>
    <message>
        <source>Calibrating a π pulse, from its Rabi frequency and its resonance</source>
        <translation>由拉比频率和共振标定 π 脉冲</translation>
    </message>
    <message>
        <source>Pure state of a qubit, from 30 shots along any axes</source>
        <translation>量子比特的纯态，沿任意轴测量 30 次</translation>
    </message>
    <message>
        <source>A transmon whose frequency walks and jumps, while its T1 wanders</source>
        <translation>频率游走并跳变、T1 起伏的 transmon</translation>
    </message>
    <message>
        <source>Rabi oscillation on resonance, with unknown decay</source>
        <translation>共振拉比振荡，衰减未知</translation>
    </message>
    <message>
        <source>Relaxation time T1, anywhere from 2 to 500 µs</source>
        <translation>弛豫时间 T1，介于 2 到 500 µs</translation>
    </message>
    <message>
        <source>Finding a source in the plane, from 30 readings of its intensity</source>
        <translation>由 30 个强度读数寻找平面内的一个源</translation>
    </message>
    <message>
        <source>Relaxation rate of a transmon, from 50 single shots</source>
        <translation>由 50 次单次测量确定 transmon 的弛豫率</translation>
    </message>
    <message>
        <source>Frequency at T2 = 10, in 125 experiments</source>
        <translation>T2 = 10 时的频率，125 次实验</translation>
    </message>
    <message>
        <source>Frequency at T2 = 10, in a total time of 2500</source>
        <translation>T2 = 10 时的频率，总时间 2500</translation>
    </message>
    <message>
        <source>Frequency at T2 = 100, in 125 experiments</source>
        <translation>T2 = 100 时的频率，125 次实验</translation>
    </message>
    <message>
        <source>Frequency at T2 = 100, in a total time of 2500</source>
        <translation>T2 = 100 时的频率，总时间 2500</translation>
    </message>
    <message>
        <source>Transmon as in a laboratory, with unknown T2, phase offset, delay and readout errors</source>
        <translation>实验室中的 transmon，T2、相位偏移、延迟和读出误差未知</translation>
    </message>
    <message>
        <source>Transmon with unknown T2, in the range of qibocal&apos;s Ramsey data</source>
        <translation>T2 未知的 transmon，范围同 qibocal 的 Ramsey 数据</translation>
    </message>
    <message>
        <source>A whole transmon as in tune-up, with an unknown anharmonicity</source>
        <translation>同 tune-up 的完整 transmon，非谐性未知</translation>
    </message>
    <message>
        <source>A whole transmon: frequency, π amplitude, T1, T2* and readout errors, each to its precision</source>
        <translation>完整的 transmon：频率、π 幅度、T1、T2* 和读出误差，各达到其精度</translation>
    </message>
    <message>
        <source>Finding two sources in the plane, from 30 readings of their intensity</source>
        <translation>由 30 个强度读数寻找平面内的两个源</translation>
    </message>
</context>
<context>
    <name>RiskPlots</name>
    <message>
        <source>Total time</source>
        <translation>总时间</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>实验次数</translation>
    </message>
    <message>
        <source>No strategy ends below %1</source>
        <translation>任何策略都不会低于 %1</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Choices: %1</source>
        <translation>选择：%1</translation>
    </message>
    <message>
        <source>goal met, on average</source>
        <translation>平均达到目标</translation>
    </message>
</context>
<context>
    <name>RunPlots</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>实验次数</translation>
    </message>
    <message>
        <source>The error of each target</source>
        <translation>各目标量的误差</translation>
    </message>
    <message>
        <source>Each target against its precision</source>
        <translation>各目标量与其所需精度之比</translation>
    </message>
    <message>
        <source>Error / precision</source>
        <translation>误差 / 精度</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>The estimate against time, ± 2σ</source>
        <translation>估计值随时间的变化，± 2σ</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>失锁</translation>
    </message>
    <message>
        <source>found</source>
        <translation>重新锁定</translation>
    </message>
    <message>
        <source>Allan deviation</source>
        <translation>Allan 偏差</translation>
    </message>
    <message>
        <source>Waiting for outcomes…</source>
        <translation>正在等待结果…</translation>
    </message>
    <message>
        <source>Averaging time</source>
        <translation>平均时间</translation>
    </message>
</context>
<context>
    <name>SignalView</name>
    <message>
        <source>Map over %1 and %2</source>
        <translation>随 %1 和 %2 变化的二维图</translation>
    </message>
    <message>
        <source>Signal over %1</source>
        <translation>信号随 %1 的变化</translation>
    </message>
    <message>
        <source>The signal at %1</source>
        <translation>%1 处的信号</translation>
    </message>
    <message>
        <source>The signal at a few possible values</source>
        <translation>几个可能取值下的信号</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>prior</source>
        <translation>先验</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>must be a number between %1 and %2, but is %3</source>
        <translation>必须是 %1 到 %2 之间的数，实际为 %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is unknown. %2</source>
        <translation>未知的 &apos;%1&apos;。%2</translation>
    </message>
    <message>
        <source>A policy file, or one of: %1</source>
        <translation>策略文件，或以下之一：%1</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>示例：</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>必须是整数</translation>
    </message>
    <message>
        <source>A built-in environment or a TOML file</source>
        <translation>内置环境或 TOML 文件</translation>
    </message>
    <message>
        <source>The seed of all random numbers</source>
        <translation>所有随机数的种子</translation>
    </message>
    <message>
        <source>must be a whole number, 0 or more</source>
        <translation>必须是不小于 0 的整数</translation>
    </message>
    <message>
        <source>Worker threads; all cores if left out</source>
        <translation>工作线程数；省略则使用全部核心</translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table</source>
        <translation>输出一个 JSON 对象而非表格</translation>
    </message>
    <message>
        <source>Particles for the engine smc; the environment&apos;s number if left out</source>
        <translation>smc 引擎的粒子数；省略则使用环境中的数目</translation>
    </message>
    <message>
        <source>Adaptive Bayesian quantum sensing: train, compare and run measurement policies.</source>
        <translation>自适应贝叶斯量子传感：训练、比较并运行测量策略。</translation>
    </message>
    <message>
        <source>cannot write the output</source>
        <translation>无法写入输出</translation>
    </message>
    <message>
        <source>List the built-in environments, or print one as TOML</source>
        <translation>列出内置环境，或以 TOML 输出其中之一</translation>
    </message>
    <message>
        <source>The environment to print</source>
        <translation>要输出的环境</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>elapsed</source>
        <translation>已用时间</translation>
    </message>
    <message>
        <source>risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>true error</source>
        <translation>真实误差</translation>
    </message>
    <message>
        <source>Truth: %1</source>
        <translation>真值：%1</translation>
    </message>
    <message>
        <source>Simulate one estimation, experiment by experiment</source>
        <translation>逐次实验地模拟一次估计</translation>
    </message>
    <message>
        <source>Repeat this episode of the evaluation with the same seed</source>
        <translation>重现相同种子的评估中的这一回合</translation>
    </message>
    <message>
        <source>Write the record to this CSV file</source>
        <translation>将记录写入此 CSV 文件</translation>
    </message>
    <message>
        <source>Experiments: %1</source>
        <translation>实验次数：%1</translation>
    </message>
    <message>
        <source>Fringe: offset %1, amplitude %2, phase %3 rad</source>
        <translation>条纹：偏移 %1，振幅 %2，相位 %3 rad</translation>
    </message>
    <message>
        <source>Find the posterior of a recorded run</source>
        <translation>求已记录测量的后验</translation>
    </message>
    <message>
        <source>The unit of the times, if the header has none</source>
        <translation>表头未给出时的时间单位</translation>
    </message>
    <message>
        <source>The decimal mark, if the numbers leave it open</source>
        <translation>数字无法判定时的小数点符号</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them</source>
        <translation>没有对应列时每行的重复次数</translation>
    </message>
    <message>
        <source>%1: %2 episodes, engine %3, seed %4</source>
        <translation>%1：%2 个回合，引擎 %3，种子 %4</translation>
    </message>
    <message>
        <source>heuristic</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>error/risk</source>
        <translation>误差/风险</translation>
    </message>
    <message>
        <source>risk/limit</source>
        <translation>风险/下限</translation>
    </message>
    <message>
        <source>above the best</source>
        <translation>高于最优</translation>
    </message>
    <message>
        <source>--particles has no effect without --engine smc</source>
        <translation>没有 --engine smc 时 --particles 无效</translation>
    </message>
    <message>
        <source>Measure the Bayes risk of one or more heuristics</source>
        <translation>测量一个或多个启发式的贝叶斯风险</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic</source>
        <translation>每个启发式模拟的估计次数</translation>
    </message>
    <message>
        <source>Write the risk curves to this CSV file</source>
        <translation>将风险曲线写入此 CSV 文件</translation>
    </message>
    <message>
        <source>The C header holds a posterior too</source>
        <translation>C 头文件还包含后验</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>要写入的文件</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>--resume needs --log</source>
        <translation>--resume 需要 --log</translation>
    </message>
    <message>
        <source>the unfinished last line &apos;%1&apos; was never acknowledged, and is dropped</source>
        <translation>未写完的最后一行 &apos;%1&apos; 从未被确认，已丢弃</translation>
    </message>
    <message>
        <source>Run a live experiment through JSON lines on standard input and output</source>
        <translation>通过标准输入输出上的 JSON 行运行实时实验</translation>
    </message>
    <message>
        <source>Write each outcome to this record before replying</source>
        <translation>回复前将每个结果写入此记录</translation>
    </message>
    <message>
        <source>Go on from the outcomes in the log</source>
        <translation>从日志中的结果继续</translation>
    </message>
    <message>
        <source>stopped; the same command goes on from here</source>
        <translation>已停止；同一命令可从此处继续</translation>
    </message>
    <message>
        <source>this study has only the tasks 0 to %1</source>
        <translation>此研究只有任务 0 到 %1</translation>
    </message>
    <message>
        <source>%1 tasks are left, roughly %2 on this machine. On a Slurm cluster, run %3 instead.</source>
        <translation>还剩 %1 个任务，在本机约需 %2。在 Slurm 集群上请改为运行 %3。</translation>
    </message>
    <message>
        <source>Repeat the paper&apos;s programme as resumable tasks, and judge its claims</source>
        <translation>以可续跑的任务重复论文的方案，并检验其结论</translation>
    </message>
    <message>
        <source>The study&apos;s directory</source>
        <translation>研究的目录</translation>
    </message>
    <message>
        <source>The amount of training; 1, the default, is the paper&apos;s</source>
        <translation>训练量；默认值 1 即论文的规模</translation>
    </message>
    <message>
        <source>Study just this environment</source>
        <translation>只研究此环境</translation>
    </message>
    <message>
        <source>Only estimate the time and write the Slurm scripts</source>
        <translation>只估计时间并写出 Slurm 脚本</translation>
    </message>
    <message>
        <source>Run only the task with this number</source>
        <translation>只运行此编号的任务</translation>
    </message>
    <message>
        <source>Only write the report from finished tasks</source>
        <translation>只根据已完成的任务写报告</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>Saved %1: risk %2 over %3 fresh episodes, from iteration %4, trained for %5.</source>
        <translation>已保存 %1：%3 个新回合上的风险为 %2，取自第 %4 次迭代，训练用时 %5。</translation>
    </message>
    <message>
        <source>This training has already finished.</source>
        <translation>此训练已经完成。</translation>
    </message>
    <message>
        <source>There is no checkpoint yet, so training starts from the beginning.</source>
        <translation>尚无检查点，训练将从头开始。</translation>
    </message>
    <message>
        <source>iteration %1, validation risk %2</source>
        <translation>第 %1 次迭代，验证风险 %2</translation>
    </message>
    <message>
        <source>, KL %1, entropy %2, explained variance %3</source>
        <translation>，KL %1，熵 %2，解释方差 %3</translation>
    </message>
    <message>
        <source>Stopped early. The same command with --resume goes on from here.</source>
        <translation>已提前停止。同一命令加 --resume 可从此处继续。</translation>
    </message>
    <message>
        <source>Train a policy; Ctrl-C saves the best one so far</source>
        <translation>训练策略；Ctrl-C 保存迄今最优的策略</translation>
    </message>
    <message>
        <source>Trust region policy optimisation or the cross-entropy method</source>
        <translation>信赖域策略优化或交叉熵方法</translation>
    </message>
    <message>
        <source>The policy file to write</source>
        <translation>要写入的策略文件</translation>
    </message>
    <message>
        <source>Larmor&apos;s features, outputs and reward, or the paper&apos;s</source>
        <translation>Larmor 的特征、输出和奖励，或论文中的</translation>
    </message>
    <message>
        <source>A policy file whose network is trained further as it is</source>
        <translation>直接继续训练其网络的策略文件</translation>
    </message>
    <message>
        <source>Iterations of each run</source>
        <translation>每轮的迭代次数</translation>
    </message>
    <message>
        <source>The time budget of all runs together</source>
        <translation>所有轮次的总时间预算</translation>
    </message>
    <message>
        <source>Independent runs, of which the best is kept</source>
        <translation>独立轮次数，保留其中最优者</translation>
    </message>
    <message>
        <source>Let the paper&apos;s CEM adapt its variance</source>
        <translation>让论文的 CEM 自适应其方差</translation>
    </message>
    <message>
        <source>Experiments that a conventional heuristic picks before the network takes over</source>
        <translation>网络接管前由常规启发式选择的实验次数</translation>
    </message>
    <message>
        <source>The heuristic of the warm-up</source>
        <translation>预热所用的启发式</translation>
    </message>
    <message>
        <source>Go on from the last checkpoint</source>
        <translation>从上一个检查点继续</translation>
    </message>
    <message>
        <source>Log each validation to standard error</source>
        <translation>将每次验证记录到标准错误</translation>
    </message>
    <message>
        <source>unknown key.</source>
        <translation>未知的键。</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>must be finite</source>
        <translation>必须是有限值</translation>
    </message>
    <message>
        <source>must be positive, but is %1</source>
        <translation>必须为正，实际为 %1</translation>
    </message>
    <message>
        <source>must not be negative, but is %1</source>
        <translation>不得为负，实际为 %1</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>the prior is empty: the highest value must be above the lowest</source>
        <translation>先验为空：最大值必须高于最小值</translation>
    </message>
    <message>
        <source>lies more than three standard deviations outside the range</source>
        <translation>超出范围三个标准差以上</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large or too small</source>
        <translation>&apos;%1&apos; 过大或过小</translation>
    </message>
    <message>
        <source>leaves no time that can be set, given the shortest time and the clock step</source>
        <translation>在最短时间和时钟步长下没有可设置的时间</translation>
    </message>
    <message>
        <source>one of the weights must be positive</source>
        <translation>至少一个权重必须为正</translation>
    </message>
    <message>
        <source>With a standard deviation, the centre of a normal prior. Leave both empty for a uniform one.</source>
        <translation>与标准差一起给出正态先验的中心。两者留空则为均匀先验。</translation>
    </message>
    <message>
        <source>The standard deviation of a normal prior, which is cut to the range.</source>
        <translation>正态先验的标准差，先验会截断到该范围。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Shown in results and stored in policies.</source>
        <translation>显示在结果中并保存在策略里。</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>A note for people; it changes nothing.</source>
        <translation>供人阅读的备注，不影响任何结果。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>The lowest possible frequency, such as 0 or 1 MHz.</source>
        <translation>可能的最低频率，如 0 或 1 MHz。</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>The highest possible frequency. Hz count turns; rad/s and bare numbers are angular.</source>
        <translation>可能的最高频率。Hz 按周计；rad/s 和纯数字为角频率。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>The coherence time, such as 20 us; inf for no decay; unknown to estimate 1/T2 too.</source>
        <translation>相干时间，如 20 us；inf 表示无衰减；unknown 表示同时估计 1/T2。</translation>
    </message>
    <message>
        <source>Decay exponent</source>
        <translation>衰减指数</translation>
    </message>
    <message>
        <source>The n of the contrast exp(−(t/T2)^n): 1 for white noise, 2 for slow noise.</source>
        <translation>对比度 exp(−(t/T2)^n) 中的 n：白噪声为 1，慢噪声为 2。</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>漂移</translation>
    </message>
    <message>
        <source>How far the frequency wanders (one standard deviation) within the drift time.</source>
        <translation>频率在漂移时间内的游走幅度（一个标准差）。</translation>
    </message>
    <message>
        <source>Drift time</source>
        <translation>漂移时间</translation>
    </message>
    <message>
        <source>The time over which the drift is stated.</source>
        <translation>漂移所对应的时间。</translation>
    </message>
    <message>
        <source>The lowest possible 1/T2, such as 0.09 or 0.05 /us.</source>
        <translation>可能的最小 1/T2，如 0.09 或 0.05 /us。</translation>
    </message>
    <message>
        <source>The highest possible 1/T2.</source>
        <translation>可能的最大 1/T2。</translation>
    </message>
    <message>
        <source>Weight of ω</source>
        <translation>ω 的权重</translation>
    </message>
    <message>
        <source>The factor on the frequency&apos;s variance in the risk.</source>
        <translation>风险中频率方差的系数。</translation>
    </message>
    <message>
        <source>Weight of 1/T2</source>
        <translation>1/T2 的权重</translation>
    </message>
    <message>
        <source>The factor on the decay rate&apos;s variance in the risk.</source>
        <translation>风险中衰减率方差的系数。</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>实验次数</translation>
    </message>
    <message>
        <source>An episode ends after this many experiments.</source>
        <translation>回合在这么多次实验后结束。</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>总时间</translation>
    </message>
    <message>
        <source>An episode ends when this time is spent; inf if only experiments count.</source>
        <translation>用完此时间后回合结束；只计实验次数时填 inf。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Projective shots give 0 or 1; photon counting gives a Poisson number.</source>
        <translation>投影测量得到 0 或 1；光子计数得到泊松分布的数。</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>Repetitions with the same settings that make one experiment.</source>
        <translation>构成一次实验的相同设置的重复次数。</translation>
    </message>
    <message>
        <source>Phase control</source>
        <translation>相位控制</translation>
    </message>
    <message>
        <source>Whether the phase φ in cos(ωt + φ) can be chosen for each experiment.</source>
        <translation>每次实验能否选择 cos(ωt + φ) 中的相位 φ。</translation>
    </message>
    <message>
        <source>Dead time per shot</source>
        <translation>每次死时间</translation>
    </message>
    <message>
        <source>Preparation and readout, charged to the budget for every shot.</source>
        <translation>制备和读出，每次重复都计入预算。</translation>
    </message>
    <message>
        <source>Charge t per shot</source>
        <translation>每次都计 t</translation>
    </message>
    <message>
        <source>Charge the precession time for every shot, not once per experiment.</source>
        <translation>每次重复都计入进动时间，而非每次实验计一次。</translation>
    </message>
    <message>
        <source>Shortest time</source>
        <translation>最短时间</translation>
    </message>
    <message>
        <source>The shortest precession time that the controller can set.</source>
        <translation>控制器可设置的最短进动时间。</translation>
    </message>
    <message>
        <source>Longest time</source>
        <translation>最长时间</translation>
    </message>
    <message>
        <source>The longest precession time that the controller can set.</source>
        <translation>控制器可设置的最长进动时间。</translation>
    </message>
    <message>
        <source>Clock step</source>
        <translation>时钟步长</translation>
    </message>
    <message>
        <source>Times are whole multiples of this, such as 2 ns; 0 for any time.</source>
        <translation>时间为其整数倍，如 2 ns；0 表示任意时间。</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>The size of the particle filter. The grid engine ignores it.</source>
        <translation>粒子滤波器的规模。网格引擎不使用它。</translation>
    </message>
    <message>
        <source>the truth %1 lies outside the prior, which runs from %2 to %3</source>
        <translation>真值 %1 不在先验范围 %2 到 %3 内</translation>
    </message>
    <message>
        <source>information limit</source>
        <translation>信息下限</translation>
    </message>
    <message>
        <source>Cramér–Rao estimate</source>
        <translation>Cramér–Rao 估计</translation>
    </message>
    <message>
        <source>quantum limit</source>
        <translation>量子极限</translation>
    </message>
    <message>
        <source>Van Trees limit</source>
        <translation>Van Trees 下限</translation>
    </message>
    <message>
        <source>the number of episodes must lie between 1 and %1, but is %2</source>
        <translation>回合数必须在 1 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>an analogue signal is fitted on the grid only</source>
        <translation>模拟信号只能在网格上拟合</translation>
    </message>
    <message>
        <source>the policy was trained on &apos;%1&apos;, and its inputs do not fit &apos;%2&apos;</source>
        <translation>该策略在 &apos;%1&apos; 上训练，其输入不适用于 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the policy was trained on &apos;%1&apos;, whose settings differ from these; it may do poorly</source>
        <translation>该策略在设置不同的 &apos;%1&apos; 上训练，效果可能较差</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot serve as a warm-up. %2</source>
        <translation>&apos;%1&apos; 不能用于预热。%2</translation>
    </message>
    <message>
        <source>the fringe at time %1 is too fine for the grid; check the time, narrow the prior or use the engine smc</source>
        <translation>时间 %1 处的条纹对网格而言过细；请检查时间、缩小先验或使用 smc 引擎</translation>
    </message>
    <message>
        <source>the number of particles must lie between 2 and %1, but is %2</source>
        <translation>粒子数必须在 2 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>the likelihood of this experiment is not a number</source>
        <translation>此实验的似然不是数字</translation>
    </message>
    <message>
        <source>a drifting frequency needs the engine smc, without Metropolis moves</source>
        <translation>频率漂移需要 smc 引擎，且不能使用 Metropolis 移动</translation>
    </message>
    <message>
        <source>a sweep needs at least 8 different times</source>
        <translation>扫描至少需要 8 个不同的时间</translation>
    </message>
    <message>
        <source>the signal is constant, so there is no fringe to fit</source>
        <translation>信号恒定，没有可拟合的条纹</translation>
    </message>
    <message>
        <source>the sweep spans too many fringes of the prior&apos;s range; check the time unit, or narrow the prior</source>
        <translation>扫描在先验范围内跨越的条纹过多；请检查时间单位或缩小先验</translation>
    </message>
    <message>
        <source>Times that grow by 9/8 with each experiment</source>
        <translation>每次实验增长为 9/8 倍的时间</translation>
    </message>
    <message>
        <source>The inverse of the posterior&apos;s standard deviation</source>
        <translation>后验标准差的倒数</translation>
    </message>
    <message>
        <source>Particle guess: the inverse distance of two draws from the posterior</source>
        <translation>粒子猜测：两个后验样本距离的倒数</translation>
    </message>
    <message>
        <source>The inverse of σ + 1/T2</source>
        <translation>σ + 1/T2 的倒数</translation>
    </message>
    <message>
        <source>A schedule optimised beforehand, which ignores the outcomes</source>
        <translation>预先优化、不考虑结果的时间表</translation>
    </message>
    <message>
        <source>The best shipped policy: a network that guides a look-ahead</source>
        <translation>最优的内置策略：引导前瞻搜索的网络</translation>
    </message>
    <message>
        <source>no policy ships for &apos;%1&apos;; train one, or use lookahead</source>
        <translation>&apos;%1&apos; 没有内置策略；请训练一个或使用 lookahead</translation>
    </message>
    <message>
        <source>the power in &apos;%1&apos; must be a number between 0.05 and 4</source>
        <translation>&apos;%1&apos; 中的幂必须是 0.05 到 4 之间的数</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a heuristic nor a policy file. %2</source>
        <translation>&apos;%1&apos; 既不是启发式也不是策略文件。%2</translation>
    </message>
    <message>
        <source>its parts do not fit together</source>
        <translation>各部分互不匹配</translation>
    </message>
    <message>
        <source>the checkpoint belongs to a training with %1</source>
        <translation>该检查点属于使用 %1 的训练</translation>
    </message>
    <message>
        <source>the checkpoint belongs to another environment</source>
        <translation>该检查点属于另一个环境</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation>&apos;%1&apos; 出现了两次</translation>
    </message>
    <message>
        <source>must be a number, a text, true or false</source>
        <translation>必须是数字、文本、true 或 false</translation>
    </message>
    <message>
        <source>%1: the file has more than the limit of %2 dots</source>
        <translation>%1：文件中的点号超过 %2 个的上限</translation>
    </message>
    <message>
        <source>%1:%2: not valid TOML (%3)</source>
        <translation>%1:%2：不是有效的 TOML（%3）</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a built-in environment nor a file. %2</source>
        <translation>&apos;%1&apos; 既不是内置环境也不是文件。%2</translation>
    </message>
    <message>
        <source>A policy from the paper recipe cannot go into a C header. Use TorchScript or ONNX, or export a fast policy.</source>
        <translation>按论文方案训练的策略无法写入 C 头文件。请使用 TorchScript 或 ONNX，或导出快速策略。</translation>
    </message>
    <message>
        <source>The C header&apos;s grid cannot follow a drifting frequency. Use TorchScript or ONNX, or &apos;larmor-cli serve&apos;.</source>
        <translation>C 头文件的网格无法跟踪漂移的频率。请使用 TorchScript、ONNX 或 &apos;larmor-cli serve&apos;。</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: it is not a regular file</source>
        <translation>无法写入 &apos;%1&apos;：它不是普通文件</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>无法写入 &apos;%1&apos;：%2</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>文件名为空</translation>
    </message>
    <message>
        <source>cannot read &apos;%1&apos;: %2</source>
        <translation>无法读取 &apos;%1&apos;：%2</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 KiB</source>
        <translation>%1：文件超过 %2 KiB 的上限</translation>
    </message>
    <message>
        <source>this is version %1 of the format %2, from a newer Larmor; this one reads up to version %3</source>
        <translation>这是格式 %2 的第 %1 版，来自更新的 Larmor；本程序最多读取第 %3 版</translation>
    </message>
    <message>
        <source>there are more than %1 entries</source>
        <translation>条目超过 %1 个</translation>
    </message>
    <message>
        <source>not valid JSON, or cut short (%1)</source>
        <translation>不是有效的 JSON，或已被截断（%1）</translation>
    </message>
    <message>
        <source>nested deeper than the limit of %1</source>
        <translation>嵌套深度超过 %1 层的上限</translation>
    </message>
    <message>
        <source>this is not a %1 file</source>
        <translation>这不是 %1 文件</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>必须是对象</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>必须是列表</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>必须是文本</translation>
    </message>
    <message>
        <source>another process is writing to &apos;%1&apos;</source>
        <translation>另一个进程正在写入 &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already holds data; give --resume to go on with it, or choose another name</source>
        <translation>&apos;%1&apos; 已有数据；请加 --resume 继续，或另选名称</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be resumed: its first line is not &apos;%2&apos;</source>
        <translation>无法续用 &apos;%1&apos;：其首行不是 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>must name the inputs and the outputs</source>
        <translation>必须给出输入和输出</translation>
    </message>
    <message>
        <source>has %1 entries where %2 are needed</source>
        <translation>有 %1 个条目，但需要 %2 个</translation>
    </message>
    <message>
        <source>are not those of this kind of policy</source>
        <translation>与此类策略的不符</translation>
    </message>
    <message>
        <source>must have %1 inputs and %2 actions</source>
        <translation>必须有 %1 个输入和 %2 个动作</translation>
    </message>
    <message>
        <source>line %1 is longer than the limit of %2 bytes</source>
        <translation>第 %1 行超过 %2 字节的上限</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 lines</source>
        <translation>文件超过 %1 行的上限</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is not used</source>
        <translation>未使用列 &apos;%1&apos;</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>a quote is not closed</source>
        <translation>引号未闭合</translation>
    </message>
    <message>
        <source>there are %1 values where the header has %2</source>
        <translation>有 %1 个值，而表头有 %2 个</translation>
    </message>
    <message>
        <source>the times have no unit; write one in the header, as in &apos;time (ns)&apos;, or give --time-unit</source>
        <translation>时间没有单位；请在表头中写明（如 &apos;time (ns)&apos;），或给出 --time-unit</translation>
    </message>
    <message>
        <source>the header says that the times are in %1, but --time-unit says %2</source>
        <translation>表头表明时间单位为 %1，但 --time-unit 为 %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of this quantity; use one of %2</source>
        <translation>&apos;%1&apos; 不是此物理量的单位；请使用 %2 之一</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could have a decimal mark or grouped thousands; give --decimal point or --decimal comma</source>
        <translation>&apos;%1&apos; 中可能是小数点或千位分隔符；请给出 --decimal point 或 --decimal comma</translation>
    </message>
    <message>
        <source>column %1 is empty</source>
        <translation>第 %1 列为空</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>&apos;%1&apos; 不是数字</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>&apos;%1&apos; 不是整数</translation>
    </message>
    <message>
        <source>the file does not say how many shots each row counts; add a column &apos;shots&apos;, or give --shots</source>
        <translation>文件未说明每行的重复次数；请添加 &apos;shots&apos; 列或给出 --shots</translation>
    </message>
    <message>
        <source>no line has the %1 columns that --columns names</source>
        <translation>没有任何行具有 --columns 指定的 %1 列</translation>
    </message>
    <message>
        <source>line %1: several columns could hold the same thing; say which with --columns, such as time,skip,signal</source>
        <translation>第 %1 行：多列可能含义相同；请用 --columns 指明，如 time,skip,signal</translation>
    </message>
    <message>
        <source>the environment has no phase control</source>
        <translation>该环境没有相位控制</translation>
    </message>
    <message>
        <source>95% region: within %1 and %2</source>
        <translation>95% 区域：位于 %1 与 %2 之内</translation>
    </message>
    <message>
        <source>95% region: %1 intervals within %2</source>
        <translation>95% 区域：%2 内的 %1 个区间</translation>
    </message>
    <message>
        <source>95% region: %1</source>
        <translation>95% 区域：%1</translation>
    </message>
    <message>
        <source>%1 chose %2 of its %3 times so long that no grid resolves the fringe; those outcomes were left out.</source>
        <translation>%1 的 %3 个时间中有 %2 个过长，网格无法分辨条纹；这些结果已被略去。</translation>
    </message>
    <message>
        <source>the truth needs %1 value(s) here, separated by a comma</source>
        <translation>此处真值需要 %1 个数，以逗号分隔</translation>
    </message>
    <message>
        <source>the workspace is too large to be saved; compare fewer episodes, or delete policies</source>
        <translation>工作区过大，无法保存；请减少回合数或删除策略</translation>
    </message>
    <message>
        <source>the time must lie between 0 and %1, but is %2</source>
        <translation>时间必须在 0 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>the phase %1 is out of range</source>
        <translation>相位 %1 超出范围</translation>
    </message>
    <message>
        <source>shots must lie between 1 and %1, but is %2</source>
        <translation>shots 必须在 1 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>this outcome is impossible at time 0; if the readout makes errors, set them in the environment</source>
        <translation>时间为 0 时不可能出现此结果；若读出有误差，请在环境中设置</translation>
    </message>
    <message>
        <source>Bright rate</source>
        <translation>亮态计数率</translation>
    </message>
    <message>
        <source>Mean photons per shot in state 0.</source>
        <translation>状态 0 下每次的平均光子数。</translation>
    </message>
    <message>
        <source>Dark rate</source>
        <translation>暗态计数率</translation>
    </message>
    <message>
        <source>Mean photons per shot in state 1.</source>
        <translation>状态 1 下每次的平均光子数。</translation>
    </message>
    <message>
        <source>Error on 0</source>
        <translation>0 的误读率</translation>
    </message>
    <message>
        <source>The probability of reading 1 when the qubit is in state 0.</source>
        <translation>量子比特处于状态 0 时读出 1 的概率。</translation>
    </message>
    <message>
        <source>Error on 1</source>
        <translation>1 的误读率</translation>
    </message>
    <message>
        <source>The probability of reading 0 when the qubit is in state 1.</source>
        <translation>量子比特处于状态 1 时读出 0 的概率。</translation>
    </message>
    <message>
        <source>error0 and error1 must add up to less than 1</source>
        <translation>error0 与 error1 之和必须小于 1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds another study (scale %2, seed %3, %4); choose a new directory</source>
        <translation>&apos;%1&apos; 中是另一项研究（规模 %2，种子 %3，%4）；请选择新目录</translation>
    </message>
    <message>
        <source>the task %1 has not finished; run the study again to finish it</source>
        <translation>任务 %1 尚未完成；请再次运行研究以完成它</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>您是指 &apos;%1&apos; 吗？</translation>
    </message>
    <message>
        <source>The choices are: %1.</source>
        <translation>可选项：%1。</translation>
    </message>
    <message>
        <source>iterations, minutes, runs and warm-up must not be negative</source>
        <translation>迭代次数、分钟数、轮次和预热不得为负</translation>
    </message>
    <message>
        <source>the warm-up leaves no experiment to the network</source>
        <translation>预热没有给网络留下任何实验</translation>
    </message>
    <message>
        <source>the paper recipe has no guided policies</source>
        <translation>论文方案没有引导型策略</translation>
    </message>
    <message>
        <source>only TRPO that starts from a new network can imitate a teacher</source>
        <translation>只有从新网络开始的 TRPO 才能模仿教师</translation>
    </message>
    <message>
        <source>the policy to start from was made with the other recipe</source>
        <translation>起始策略是用另一种方案训练的</translation>
    </message>
    <message>
        <source>line %1 is in an unknown encoding; save the file as UTF-8</source>
        <translation>第 %1 行的编码未知；请将文件保存为 UTF-8</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds an unfinished training; give --resume to go on with it, or delete it</source>
        <translation>&apos;%1&apos; 中有未完成的训练；请加 --resume 继续，或将其删除</translation>
    </message>
    <message>
        <source>The risk includes the variance of 1/T2.</source>
        <translation>风险包含 1/T2 的方差。</translation>
    </message>
    <message>
        <source>applies only with %1 = &quot;%2&quot;</source>
        <translation>仅在 %1 = &quot;%2&quot; 时适用</translation>
    </message>
    <message>
        <source>needs a unit, since omega.max has one</source>
        <translation>需要单位，因为 omega.max 带有单位</translation>
    </message>
    <message>
        <source>has a unit, but omega.max has none</source>
        <translation>带有单位，但 omega.max 没有</translation>
    </message>
    <message>
        <source>is missing: an unknown T2 needs a range for 1/T2</source>
        <translation>缺失：T2 未知时需要给出 1/T2 的范围</translation>
    </message>
    <message>
        <source>%1:%2: a quantity with a unit needs quotes, as in &quot;20 us&quot;</source>
        <translation>%1:%2：带单位的量需要加引号，例如 &quot;20 us&quot;</translation>
    </message>
    <message>
        <source>this is not a text file; save a spreadsheet as CSV first</source>
        <translation>这不是文本文件；请先将电子表格另存为 CSV</translation>
    </message>
    <message>
        <source>the prior holds both ω and −ω, which look alike without phase control.</source>
        <translation>先验同时包含 ω 和 −ω，没有相位控制时无法区分二者。</translation>
    </message>
    <message>
        <source>the total time is shorter than one experiment, which takes at least %1.</source>
        <translation>总时间短于一次实验，而一次实验至少需要 %1。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a decimal point instead of the comma</source>
        <translation>&apos;%1&apos; 应使用小数点而不是逗号</translation>
    </message>
    <message>
        <source>only the engine smc has a kernel to choose</source>
        <translation>只有 smc 引擎可以选择核</translation>
    </message>
    <message>
        <source>a policy file holds its own environment; leave out --environment</source>
        <translation>策略文件自带环境；请去掉 --environment</translation>
    </message>
    <message>
        <source>%1 lies at an end of the prior&apos;s range, and the true value may lie outside it</source>
        <translation>%1 位于先验范围的边缘，真值可能在范围之外</translation>
    </message>
    <message>
        <source>experiments left out because their fringes are too fine for the grid: %1. The fit is not checked. Narrow the prior or use the engine smc.</source>
        <translation>因条纹对网格过细而被略去的实验数：%1。未检查拟合情况。请缩小先验范围或使用 smc 引擎。</translation>
    </message>
    <message>
        <source>the fit of an analogue signal ignores drift</source>
        <translation>模拟信号的拟合不考虑漂移</translation>
    </message>
    <message>
        <source>writing &apos;%1&apos; would replace a file that this command reads</source>
        <translation>写入 &apos;%1&apos; 会覆盖此命令要读取的文件</translation>
    </message>
    <message>
        <source>the times have no unit, and are read as seconds</source>
        <translation>时间没有单位，按秒读取</translation>
    </message>
    <message>
        <source>the row has %1 shots, but --shots says %2</source>
        <translation>该行有 %1 次测量，但 --shots 为 %2</translation>
    </message>
    <message>
        <source>line %1 has numbers above the header in line %2; put a # before it if it holds no data</source>
        <translation>第 %1 行在第 %2 行的表头之前含有数字；若它不是数据，请在行首加 #</translation>
    </message>
    <message>
        <source>bright must be above dark</source>
        <translation>bright 必须大于 dark</translation>
    </message>
    <message>
        <source>the clock step is too long to tell all frequencies of the prior apart. Is the range that of the detuning?</source>
        <translation>时钟步长过长，无法区分先验内的所有频率。该范围是失谐的范围吗？</translation>
    </message>
    <message>
        <source>The environment that gives the outcomes, while policy and posterior believe ENV</source>
        <translation>产生结果的环境，而策略和后验仍相信 ENV</translation>
    </message>
    <message>
        <source>The exact grid (the default for a Ramsey sensor without drift) or the particle filter</source>
        <translation>精确网格（无漂移 Ramsey 传感器的默认值）或粒子滤波器</translation>
    </message>
    <message>
        <source>The true parameters between commas; drawn from the prior if left out</source>
        <translation>以逗号分隔的真实参数；省略时从先验抽取</translation>
    </message>
    <message>
        <source>Signal: offset %1, gain %2</source>
        <translation>信号：偏移 %1，增益 %2</translation>
    </message>
    <message>
        <source>The role of each column, such as time,skip,signal or time,i,q or bright,dark,signal</source>
        <translation>各列的作用，例如 time,skip,signal、time,i,q 或 bright,dark,signal</translation>
    </message>
    <message>
        <source>The arrays of a binary file that make the table, such as delays,trace</source>
        <translation>二进制文件中构成表格的数组，例如 delays,trace</translation>
    </message>
    <message>
        <source>The qubit to read, if the file has several</source>
        <translation>文件含多个量子比特时要读取的那个</translation>
    </message>
    <message>
        <source>The first and last value of an even sweep that the file lacks, such as 0:2us</source>
        <translation>文件中缺少的等间隔扫描的首末值，例如 0:2us</translation>
    </message>
    <message>
        <source>How many rows at the end to leave out; without it, they are found from the signal</source>
        <translation>末尾要略去的行数；不指定则根据信号识别</translation>
    </message>
    <message>
        <source>Write the environment that these data suggest to this file</source>
        <translation>把这些数据所建议的环境写入此文件</translation>
    </message>
    <message>
        <source>coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>The outcomes come from %1, so only the true error and the coverage count.</source>
        <translation>结果来自 %1，因此只有真实误差和覆盖率有意义。</translation>
    </message>
    <message>
        <source>Also print the sensitivity to a field, for a ratio such as &quot;28.025 GHz/T&quot;</source>
        <translation>同时输出磁场灵敏度，旋磁比例如 &quot;28.025 GHz/T&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no network, so it can be exported only with --format table</source>
        <translation>&apos;%1&apos; 不是网络，只能用 --format table 导出</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs --environment</source>
        <translation>&apos;%1&apos; 需要 --environment</translation>
    </message>
    <message>
        <source>%1 applies only to --format %2</source>
        <translation>%1 仅适用于 --format %2</translation>
    </message>
    <message>
        <source>Write a policy as a C header, a table of states, ONNX or TorchScript</source>
        <translation>把策略写成 C 头文件、状态表、ONNX 或 TorchScript</translation>
    </message>
    <message>
        <source>A policy file, or with --environment trained-fast; for a table, any heuristic</source>
        <translation>策略文件，或配合 --environment 使用 trained-fast；状态表可用任何启发式</translation>
    </message>
    <message>
        <source>For which a named heuristic is exported</source>
        <translation>为哪个环境导出指定的启发式</translation>
    </message>
    <message>
        <source>Starts the names in a C header, in place of larmor</source>
        <translation>C 头文件中名称的前缀，代替 larmor</translation>
    </message>
    <message>
        <source>Of an ONNX model; single if left out</source>
        <translation>ONNX 模型的精度；省略时为 single</translation>
    </message>
    <message>
        <source>The most rows of a table; %1 if left out</source>
        <translation>状态表的最大行数；省略时为 %1</translation>
    </message>
    <message>
        <source>How many measure the heuristic behind a table; %1 if left out</source>
        <translation>用于评估状态表所依据启发式的回合数；省略时为 %1</translation>
    </message>
    <message>
        <source>%1 episodes each, seed %2</source>
        <translation>各 %1 个回合，种子 %2</translation>
    </message>
    <message>
        <source>Evaluate heuristics for each value of a setting</source>
        <translation>对某项设置的每个取值评估启发式</translation>
    </message>
    <message>
        <source>The setting and its values, as KEY=A,B,…</source>
        <translation>设置及其取值，写作 KEY=A,B,…</translation>
    </message>
    <message>
        <source>Vary only the sensor, and keep what is believed of it</source>
        <translation>只改变传感器，保持对它的假设不变</translation>
    </message>
    <message>
        <source>Train each policy further for this many minutes at each value</source>
        <translation>在每个取值下把各策略再训练这么多分钟</translation>
    </message>
    <message>
        <source>After the budget, go on with experiments that test the model</source>
        <translation>预算用完后继续做检验模型的实验</translation>
    </message>
    <message>
        <source>A batch of the paper&apos;s TRPO: 1000 episodes, or 1024 steps</source>
        <translation>论文 TRPO 的一个批次：1000 个回合或 1024 步</translation>
    </message>
    <message>
        <source>imitation, epoch %1</source>
        <translation>模仿，第 %1 轮</translation>
    </message>
    <message>
        <source>, held-out loss %1</source>
        <translation>，留出损失 %1</translation>
    </message>
    <message>
        <source>Fast decides in microseconds; guided steers a thorough look-ahead and has the lower risk</source>
        <translation>fast 在微秒内决策；guided 引导细致的前瞻，风险更低</translation>
    </message>
    <message>
        <source>Imitate for this many epochs, instead of until the loss settles</source>
        <translation>模仿这么多轮，而不是直到损失稳定</translation>
    </message>
    <message>
        <source>a supplied mean needs version 2</source>
        <translation>由程序提供的均值需要版本 2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no name: use letters, digits and _, with no digit first</source>
        <translation>&apos;%1&apos; 不是有效名称：请使用字母、数字和 _，且不以数字开头</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is taken</source>
        <translation>名称 &apos;%1&apos; 已被占用</translation>
    </message>
    <message>
        <source>they do not vary under the prior</source>
        <translation>它们在先验下没有变化</translation>
    </message>
    <message>
        <source>is shorter than the quickest experiment, which takes %1</source>
        <translation>比最快的实验（%1）还短</translation>
    </message>
    <message>
        <source>the dimensions do not match: this is %1, but the range is %2</source>
        <translation>量纲不符：此值为 %1，而范围为 %2</translation>
    </message>
    <message>
        <source>a periodic parameter has a uniform prior; shape it with a joint prior</source>
        <translation>周期参数的先验是均匀的；请用联合先验改变其形状</translation>
    </message>
    <message>
        <source>the highest value must be above the lowest</source>
        <translation>最大值必须大于最小值</translation>
    </message>
    <message>
        <source>must be positive, and no larger than the range</source>
        <translation>必须为正，且不大于范围</translation>
    </message>
    <message>
        <source>there must be between 1 and %1, but there are %2</source>
        <translation>数量须在 1 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>the dimensions do not match: &quot;%1&quot; is %2, but must be %3</source>
        <translation>量纲不符：&quot;%1&quot; 为 %2，但应为 %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must not depend on a control</source>
        <translation>&quot;%1&quot; 不能依赖控制量</translation>
    </message>
    <message>
        <source>the supplied function</source>
        <translation>所提供的函数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; depends on no parameter</source>
        <translation>&quot;%1&quot; 不依赖任何参数</translation>
    </message>
    <message>
        <source>is missing: a time budget needs the duration of an experiment</source>
        <translation>缺失：时间预算需要单次实验的时长</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must not depend on a parameter, since the cost of an experiment must be known</source>
        <translation>&quot;%1&quot; 不能依赖参数，因为实验的耗时必须已知</translation>
    </message>
    <message>
        <source>The photon counts are approximated by normal readings with the same variance.</source>
        <translation>光子计数用方差相同的正态读数近似。</translation>
    </message>
    <message>
        <source>The drift is left out.</source>
        <translation>漂移被略去。</translation>
    </message>
    <message>
        <source>is too large or too small for the range</source>
        <translation>相对于范围过大或过小</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>How much longer the qubit precesses than the time that is set, as through the pulses&apos; length.</source>
        <translation>量子比特实际进动时间比设定值长多少，例如由脉冲宽度造成。</translation>
    </message>
    <message>
        <source>Phase offset</source>
        <translation>相位偏移</translation>
    </message>
    <message>
        <source>A known phase in rad that adds to the fringe&apos;s.</source>
        <translation>加到条纹相位上的已知相位，单位为 rad。</translation>
    </message>
    <message>
        <source>The lower end of the range, such as 0 or 1 MHz.</source>
        <translation>范围的下限，例如 0 或 1 MHz。</translation>
    </message>
    <message>
        <source>The upper end of the range. Hz is 1/s, with no hidden 2π.</source>
        <translation>范围的上限。Hz 即 1/s，不含隐藏的 2π。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>The distance between the values that can be set; empty for any value.</source>
        <translation>可设定值之间的间隔；留空表示任意值。</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Whether both ends of the range are the same, as for an angle.</source>
        <translation>范围的两端是否相同，如同角度。</translation>
    </message>
    <message>
        <source>A known quantity, such as 0.5 us.</source>
        <translation>已知量，例如 0.5 us。</translation>
    </message>
    <message>
        <source>A part that other formulas can use by its name.</source>
        <translation>其他公式可按名称引用的部分。</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>A shot gives 0 or 1, a count, or a reading with normal noise.</source>
        <translation>单次测量给出 0 或 1、一个计数，或带正态噪声的读数。</translation>
    </message>
    <message>
        <source>The mean of one shot: a probability, a count or a reading.</source>
        <translation>单次测量的均值：概率、计数或读数。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>For normal outcomes, the standard deviation of one shot.</source>
        <translation>正态结果下单次测量的标准差。</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>The time that one experiment takes, with all its shots.</source>
        <translation>一次实验（含全部重复）所需的时间。</translation>
    </message>
    <message>
        <source>Joint prior</source>
        <translation>联合先验</translation>
    </message>
    <message>
        <source>A formula that multiplies the priors, such as w0 &lt; w1.</source>
        <translation>与各先验相乘的公式，例如 w0 &lt; w1。</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目标量</translation>
    </message>
    <message>
        <source>The formulas whose variances add up to the risk; all parameters if empty.</source>
        <translation>方差之和构成风险的公式；留空表示全部参数。</translation>
    </message>
    <message>
        <source>The size of the particle filter.</source>
        <translation>粒子滤波器的规模。</translation>
    </message>
    <message>
        <source>the two environments give different kinds of outcome</source>
        <translation>两个环境给出的结果类型不同</translation>
    </message>
    <message>
        <source>only one of the two environments has units</source>
        <translation>两个环境中只有一个带单位</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no control &apos;%2&apos;</source>
        <translation>&apos;%1&apos; 没有控制量 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no parameter or constant &apos;%2&apos;, so the error cannot be measured</source>
        <translation>&apos;%1&apos; 没有参数或常量 &apos;%2&apos;，因此无法测量误差</translation>
    </message>
    <message>
        <source>the joint prior rules this truth out</source>
        <translation>联合先验排除了此真值</translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation>%1 次实验</translation>
    </message>
    <message>
        <source>a time of %1</source>
        <translation>时间 %1</translation>
    </message>
    <message>
        <source>No clear gain</source>
        <translation>无明显收益</translation>
    </message>
    <message>
        <source>over %1, within three standard errors</source>
        <translation>相对于 %1，在三倍标准误差之内</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>无收益</translation>
    </message>
    <message>
        <source>over %1, which does better</source>
        <translation>相对于表现更好的 %1</translation>
    </message>
    <message>
        <source>%1% less time</source>
        <translation>时间减少 %1%</translation>
    </message>
    <message>
        <source>%1% fewer experiments</source>
        <translation>实验减少 %1%</translation>
    </message>
    <message>
        <source>than %1: the same precision after %2</source>
        <translation>相对于 %1：%2 后即达到相同精度</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no gyromagnetic ratio; write one such as 28.025 GHz/T</source>
        <translation>&apos;%1&apos; 不是旋磁比；请写成 28.025 GHz/T 这样的形式</translation>
    </message>
    <message>
        <source>rms error of %1 with %2 after %3 (%4 episodes)</source>
        <translation>%1 的均方根误差，使用 %2，经过 %3（%4 个回合）</translation>
    </message>
    <message>
        <source>sensitivity at %1</source>
        <translation>%1 下的灵敏度</translation>
    </message>
    <message>
        <source>%1 and %2 tie, within three standard errors.</source>
        <translation>%1 与 %2 在三倍标准误差内持平。</translation>
    </message>
    <message>
        <source>%1 loses to %2: its squared error is %3 times as large.</source>
        <translation>%1 不如 %2：其平方误差是后者的 %3 倍。</translation>
    </message>
    <message>
        <source>%1 reaches the final precision of %2 with %3% of the budget.</source>
        <translation>%1 用 %3% 的预算即达到 %2 的最终精度。</translation>
    </message>
    <message>
        <source>the targets differ in dimension, so the risk adds up unlike variances in SI units. List the targets that matter, and scale them.</source>
        <translation>目标量的量纲不同，风险把不同类的方差按 SI 单位相加。请列出重要的目标量并加以缩放。</translation>
    </message>
    <message>
        <source>the limit of %1 experiments ends an episode after at most %2, before the total time of %3 is spent.</source>
        <translation>%1 次实验的上限使回合最多持续 %2，总时间 %3 不会用完。</translation>
    </message>
    <message>
        <source>The sensor differs too much from what is believed of it.</source>
        <translation>传感器与假设相差太大。</translation>
    </message>
    <message>
        <source>This model defeats the filter: use more particles, or narrow the ranges.</source>
        <translation>滤波器无法应付此模型：请增加粒子或缩小范围。</translation>
    </message>
    <message>
        <source>Use more particles.</source>
        <translation>请增加粒子。</translation>
    </message>
    <message>
        <source>Use the grid, more particles or Metropolis moves.</source>
        <translation>请使用网格、更多粒子或 Metropolis 移动。</translation>
    </message>
    <message>
        <source>with %1 the posterior is overconfident: the true squared error is %2 times the risk.</source>
        <translation>使用 %1 时后验过于自信：真实平方误差是风险的 %2 倍。</translation>
    </message>
    <message>
        <source>the risk of %1 lies below the %2, which no strategy can beat. Do not trust it: the model or the posterior leaves something out.</source>
        <translation>%1 的风险低于任何策略都无法突破的%2。不要相信它：模型或后验遗漏了某些因素。</translation>
    </message>
    <message>
        <source>%1 used up the experiments in every episode, so the total time may not have been spent.</source>
        <translation>%1 在每个回合都用完了实验次数，总时间可能没有用完。</translation>
    </message>
    <message>
        <source>cannot load the LibTorch module: %1</source>
        <translation>无法加载 LibTorch 模块：%1</translation>
    </message>
    <message>
        <source>the prefix &apos;%1&apos; must start with a letter, and have up to %2 of a-z, 0-9 and _</source>
        <translation>前缀 &apos;%1&apos; 必须以字母开头，且最多含 %2 个 a-z、0-9 和 _ 字符</translation>
    </message>
    <message>
        <source>Export it as a table, or run it with &apos;larmor-cli serve&apos;.</source>
        <translation>请导出为状态表，或用 &apos;larmor-cli serve&apos; 运行。</translation>
    </message>
    <message>
        <source>Run it with &apos;larmor-cli serve&apos;.</source>
        <translation>请用 &apos;larmor-cli serve&apos; 运行。</translation>
    </message>
    <message>
        <source>A guided policy searches the whole posterior for each experiment, so unlike a fast one it cannot go into this format. %1</source>
        <translation>引导式策略每次实验都搜索整个后验，因此不像快速策略那样能导出为此格式。%1</translation>
    </message>
    <message>
        <source>A policy with a warm-up cannot go into this format, because its first experiments are not the network&apos;s. %1</source>
        <translation>带预热的策略不能导出为此格式，因为最初的实验不由网络选择。%1</translation>
    </message>
    <message>
        <source>The formulas reach values outside the range of single precision. Export with --precision double.</source>
        <translation>公式的取值超出单精度范围。请用 --precision double 导出。</translation>
    </message>
    <message>
        <source>Single precision is too coarse for the posterior of %1. Export with --precision double, or measure it from a nearby reference value.</source>
        <translation>单精度对 %1 的后验而言太粗。请用 --precision double 导出，或相对于邻近的参考值测量。</translation>
    </message>
    <message>
        <source>Single precision loses the phase: ωt reaches %1 rad, which it holds only to %2 rad. Export with --precision double, or measure ω from a nearby reference frequency.</source>
        <translation>单精度会丢失相位：ωt 可达 %1 rad，而精度只有 %2 rad。请用 --precision double 导出，或相对于邻近的参考频率测量 ω。</translation>
    </message>
    <message>
        <source>The table has %1 states, and a true error of %2 over %3 fresh episodes. The heuristic itself has %4 over %5.</source>
        <translation>状态表有 %1 个状态，在 %3 个新回合上的真实误差为 %2。启发式本身在 %5 个回合上为 %4。</translation>
    </message>
    <message>
        <source>The table&apos;s error is %1 times the heuristic&apos;s. More states, or a budget of fewer experiments, bring them closer.</source>
        <translation>状态表的误差是启发式的 %1 倍。增加状态或减少实验次数可缩小差距。</translation>
    </message>
    <message>
        <source>A table needs experiments of one shot with the outcome 0 or 1, and those of &apos;%1&apos; are not.</source>
        <translation>状态表要求每次实验只测一次且结果为 0 或 1，而 &apos;%1&apos; 不满足。</translation>
    </message>
    <message>
        <source>%1 − standard error</source>
        <translation>%1 − 标准误</translation>
    </message>
    <message>
        <source>%1 + standard error</source>
        <translation>%1 + 标准误</translation>
    </message>
    <message>
        <source>a cosine of a frequency times a control</source>
        <translation>频率与控制量之积的余弦</translation>
    </message>
    <message>
        <source>a Ramsey environment with phase control and single projective shots</source>
        <translation>带相位控制且为单次投影测量的 Ramsey 环境</translation>
    </message>
    <message>
        <source>Tries many designs on the posterior and takes the most promising</source>
        <translation>在后验上尝试多种设置，选取最有希望的</translation>
    </message>
    <message>
        <source>The linear scan whose reach, steps and phases suit the budget best</source>
        <translation>范围、步长和相位最适合预算的线性扫描</translation>
    </message>
    <message>
        <source>The usual linear scan, repeated</source>
        <translation>通常的线性扫描，反复进行</translation>
    </message>
    <message>
        <source>Each control at random from its range</source>
        <translation>每个控制量在其范围内随机选取</translation>
    </message>
    <message>
        <source>a Ramsey environment</source>
        <translation>Ramsey 环境</translation>
    </message>
    <message>
        <source>The semiclassical Fourier protocol, which reads the frequency bit by bit</source>
        <translation>逐位读出频率的半经典傅里叶协议</translation>
    </message>
    <message>
        <source>The frequency binary search, which keeps only a mean and a width</source>
        <translation>只保留均值和宽度的频率二分搜索</translation>
    </message>
    <message>
        <source>The rule that was published with this benchmark</source>
        <translation>随此基准问题发表的规则</translation>
    </message>
    <message>
        <source>one of the benchmarks t1, multipass-phase and pure-state</source>
        <translation>基准问题 t1、multipass-phase 或 pure-state 之一</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2</source>
        <translation>&apos;%1&apos; 需要%2</translation>
    </message>
    <message>
        <source>The shipped network that decides in microseconds and can be exported</source>
        <translation>在微秒内决策且可导出的内置网络</translation>
    </message>
    <message>
        <source>%1 cannot change when a training is resumed: the checkpoint has &apos;%2&apos;, not &apos;%3&apos;</source>
        <translation>继续训练时不能更改 %1：检查点中是 &apos;%2&apos;，而不是 &apos;%3&apos;</translation>
    </message>
    <message>
        <source>the checkpoint belongs to a training with another warm-up</source>
        <translation>检查点属于预热不同的训练</translation>
    </message>
    <message>
        <source>stopped before any iteration had gained; &apos;%1&apos; is unchanged</source>
        <translation>在任何迭代取得进展之前已停止；&apos;%1&apos; 未改动</translation>
    </message>
    <message>
        <source>must be a table with min and max</source>
        <translation>必须是含 min 和 max 的表</translation>
    </message>
    <message>
        <source>must be a list of formulas, each in quotes</source>
        <translation>必须是公式列表，每个公式加引号</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>为空</translation>
    </message>
    <message>
        <source>an environment of formulas must start with version = 2</source>
        <translation>公式环境必须以 version = 2 开头</translation>
    </message>
    <message>
        <source>a sweep&apos;s settings are written as in sweep:longest=4us,points=40,phases=2</source>
        <translation>扫描的设置写法如 sweep:longest=4us,points=40,phases=2</translation>
    </message>
    <message>
        <source>%1 must be a whole number, 1 or more</source>
        <translation>%1 必须是不小于 1 的整数</translation>
    </message>
    <message>
        <source>longest must be a value of %1, such as %2</source>
        <translation>longest 必须是 %1 的一个取值，例如 %2</translation>
    </message>
    <message>
        <source>only a Ramsey environment has an exact grid; a formula needs the engine smc</source>
        <translation>只有 Ramsey 环境有精确网格；公式需要 smc 引擎</translation>
    </message>
    <message>
        <source>the paper&apos;s kernel takes one or two parameters, and no periodic one</source>
        <translation>论文的核只适用于一到两个参数，且不能有周期参数</translation>
    </message>
    <message>
        <source>the sensor has no function for the mean</source>
        <translation>传感器没有均值函数</translation>
    </message>
    <message>
        <source>a rule of one&apos;s own needs a Ramsey environment</source>
        <translation>自定义规则需要 Ramsey 环境</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no log of this environment: its first line is not &apos;%2&apos;</source>
        <translation>&apos;%1&apos; 不是此环境的日志：第一行不是 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>a drifting frequency cannot be verified</source>
        <translation>漂移的频率无法验证</translation>
    </message>
    <message>
        <source>the verification could not rule out %1.</source>
        <translation>验证未能排除%1。</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>纯数</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit; use s, Hz, rad, deg, m, T, G, V, A, W or K, with a prefix such as u or M</source>
        <translation>&apos;%1&apos; 不是单位；请使用 s、Hz、rad、deg、m、T、G、V、A、W 或 K，可加 u、M 等前缀</translation>
    </message>
    <message>
        <source>a prior must be finite and not negative</source>
        <translation>先验必须有限且非负</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is zero almost everywhere: it leaves less than %2% of the parameters&apos; ranges. Narrow the ranges.</source>
        <translation>&quot;%1&quot; 几乎处处为零：只留下不到 %2% 的参数范围。请缩小范围。</translation>
    </message>
    <message>
        <source>a target must be finite</source>
        <translation>目标量必须有限</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, but %3</source>
        <translation>&quot;%1&quot; 为 %2，但%3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 at %3, but %4</source>
        <translation>&quot;%1&quot; 在 %3 处为 %2，但%4</translation>
    </message>
    <message>
        <source>a standard deviation must be positive and finite</source>
        <translation>标准差必须为有限正数</translation>
    </message>
    <message>
        <source>a probability must lie between 0 and 1</source>
        <translation>概率必须在 0 和 1 之间</translation>
    </message>
    <message>
        <source>a mean count must not be negative, nor above 1e12 over all shots</source>
        <translation>平均计数不能为负，全部重复合计也不能超过 1e12</translation>
    </message>
    <message>
        <source>a reading must be finite</source>
        <translation>读数必须有限</translation>
    </message>
    <message>
        <source>a duration must be finite and not negative</source>
        <translation>时长必须有限且非负</translation>
    </message>
    <message>
        <source>a number, a name or a bracket must come here</source>
        <translation>此处应为数字、名称或括号</translation>
    </message>
    <message>
        <source>an operator or &apos;)&apos; must come here</source>
        <translation>此处应为运算符或 &apos;)&apos;</translation>
    </message>
    <message>
        <source>an operator such as * must come here</source>
        <translation>此处应为 * 等运算符</translation>
    </message>
    <message>
        <source>is longer than the limit of %1 characters</source>
        <translation>超过 %1 个字符的上限</translation>
    </message>
    <message>
        <source>at character %1 of &quot;%2▶%3&quot;: %4</source>
        <translation>&quot;%2▶%3&quot; 的第 %1 个字符处：%4</translation>
    </message>
    <message>
        <source>these formulas depend on each other in a cycle: %1</source>
        <translation>这些公式循环依赖：%1</translation>
    </message>
    <message>
        <source>the formulas have more than the limit of %1 operations</source>
        <translation>公式超过 %1 次运算的上限</translation>
    </message>
    <message>
        <source>the dimensions do not match: &apos;%1&apos; joins %2 and %3</source>
        <translation>量纲不符：&apos;%1&apos; 连接了 %2 和 %3</translation>
    </message>
    <message>
        <source>an exponent must be a plain number, but this is %1</source>
        <translation>指数必须是纯数，但此处为 %1</translation>
    </message>
    <message>
        <source>a quantity in %1 needs a constant exponent</source>
        <translation>单位为 %1 的量需要常数指数</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no function. %2</source>
        <translation>&apos;%1&apos; 不是函数。%2</translation>
    </message>
    <message>
        <source>%1 takes two or more arguments</source>
        <translation>%1 需要至少两个参数</translation>
    </message>
    <message>
        <source>%1 takes one argument</source>
        <translation>%1 需要一个参数</translation>
    </message>
    <message>
        <source>the dimensions do not match: %1 needs a plain number, but gets %2</source>
        <translation>量纲不符：%1 需要纯数，却得到 %2</translation>
    </message>
    <message>
        <source>%1 is out of range: %2</source>
        <translation>%1 超出范围：%2</translation>
    </message>
    <message>
        <source>%1 is a count, so it must be a whole number and not negative, but is %2</source>
        <translation>%1 是计数，必须为非负整数，实际为 %2</translation>
    </message>
    <message>
        <source>%1 (%2) is above shots (%3)</source>
        <translation>%1（%2）大于 shots（%3）</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is ambiguous, and is read as the phase of the readout; if the controller set it, call it phase in --columns</source>
        <translation>列 &apos;%1&apos; 含义不明，按读出相位处理；若它由控制器设定，请在 --columns 中称为 phase</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is ambiguous, and is read as a phase that the controller set; if it was measured, call it readout-phase in --columns</source>
        <translation>列 &apos;%1&apos; 含义不明，按控制器设定的相位处理；若它是测得的，请在 --columns 中称为 readout-phase</translation>
    </message>
    <message>
        <source>the bright reference does not differ from the dark level</source>
        <translation>亮参考与暗电平没有差别</translation>
    </message>
    <message>
        <source>a magnitude is negative; convert decibels, or skip the phase with --columns</source>
        <translation>幅度出现负值；请换算分贝，或用 --columns 跳过相位</translation>
    </message>
    <message>
        <source>the last %1 rows (%2 to %3 of the data) look like calibration points, and are left out; --calibration-rows 0 keeps them</source>
        <translation>最后 %1 行（数据的第 %2 到 %3 行）像是校准点，已略去；--calibration-rows 0 可保留它们</translation>
    </message>
    <message>
        <source>line %1: the error is negative</source>
        <translation>第 %1 行：误差为负</translation>
    </message>
    <message>
        <source>line %1: a row with a result needs at least one shot</source>
        <translation>第 %1 行：有结果的行至少需要一次测量</translation>
    </message>
    <message>
        <source>error bars vanish in %1 of %2 rows, so all rows are weighed by their shots instead</source>
        <translation>%2 行中有 %1 行误差棒为零，因此所有行改按重复次数加权</translation>
    </message>
    <message>
        <source>error bars vanish in %1 of %2 rows, as where every shot agreed; those rows get the largest error</source>
        <translation>%2 行中有 %1 行误差棒为零（如各次结果一致时）；这些行改用最大的误差</translation>
    </message>
    <message>
        <source>the readout&apos;s phase has no unit, and is read as degrees</source>
        <translation>读出相位没有单位，按度处理</translation>
    </message>
    <message>
        <source>this %1 file is damaged or cut short</source>
        <translation>此 %1 文件已损坏或不完整</translation>
    </message>
    <message>
        <source>cannot start &apos;%1&apos;: %2</source>
        <translation>无法启动 &apos;%1&apos;：%2</translation>
    </message>
    <message>
        <source>this %1 file takes too long to unpack; it may be damaged</source>
        <translation>此 %1 文件解包耗时过长，可能已损坏</translation>
    </message>
    <message>
        <source>this %1 file unpacks to more than the limit; save the sweep in a file of its own</source>
        <translation>此 %1 文件解包后超过上限；请把扫描另存为单独的文件</translation>
    </message>
    <message>
        <source>unpacks to more than the limit</source>
        <translation>解包后超过上限</translation>
    </message>
    <message>
        <source>not numbers</source>
        <translation>不是数值</translation>
    </message>
    <message>
        <source>pickled Python objects, which are never read</source>
        <translation>pickle 的 Python 对象，一律不读取</translation>
    </message>
    <message>
        <source>stored in a way that Larmor cannot read</source>
        <translation>存储方式 Larmor 无法读取</translation>
    </message>
    <message>
        <source>cannot use the array %1</source>
        <translation>无法使用数组 %1</translation>
    </message>
    <message>
        <source>the record is empty: it has no rows of data</source>
        <translation>记录为空：没有数据行</translation>
    </message>
    <message>
        <source>the array %1 does not fit a table of %2 rows and at most %3 columns</source>
        <translation>数组 %1 不适合 %2 行、最多 %3 列的表格</translation>
    </message>
    <message>
        <source>there is no array &apos;%1&apos;; the file has %2</source>
        <translation>没有数组 &apos;%1&apos;；文件中有 %2</translation>
    </message>
    <message>
        <source>the file holds a record for each of %1; choose one with --qubit, or its arrays with --arrays</source>
        <translation>文件中 %1 各有一条记录；请用 --qubit 选择一条，或用 --arrays 选择其数组</translation>
    </message>
    <message>
        <source>the table is larger than the limit of %1 KiB</source>
        <translation>表格超过 %1 KiB 的上限</translation>
    </message>
    <message>
        <source>--axis takes the first and last value, as in 0:2us, but is &apos;%1&apos;</source>
        <translation>--axis 需要首末值（如 0:2us），实际为 &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 is in %2, but the environment has no units; choose one that has, such as transmon, or set the time unit to none (--time-unit none)</source>
        <translation>%1 的单位是 %2，但环境没有单位；请选择带单位的环境（如 transmon），或把时间单位设为无（--time-unit none）</translation>
    </message>
    <message>
        <source>the file sweeps &apos;%1&apos;, but the environment&apos;s control %2 takes %3</source>
        <translation>文件扫描的是 &apos;%1&apos;，但环境的控制量 %2 需要 %3</translation>
    </message>
    <message>
        <source>Peak %1, with %2%: %3</source>
        <translation>峰 %1，概率 %2%：%3</translation>
    </message>
    <message>
        <source>Further peaks: %1</source>
        <translation>其余的峰：%1</translation>
    </message>
    <message>
        <source>a bare number is in SI units; write the truth with its unit, as in &apos;%1 %2&apos;</source>
        <translation>不带单位的数按 SI 单位处理；请带单位写出真值，如 &apos;%1 %2&apos;</translation>
    </message>
    <message>
        <source>the sweep has too few points for this model</source>
        <translation>扫描的点数对此模型而言太少</translation>
    </message>
    <message>
        <source>the data leave %1 peaks, and their mean is no estimate. To tell them apart, measure at %2.</source>
        <translation>数据留下 %1 个峰，其均值不能作为估计。要区分它们，请在 %2 处测量。</translation>
    </message>
    <message>
        <source>the data leave %1 peaks, and their mean is no estimate. No experiment that this environment allows tells them apart: narrow the prior, or add a control such as the phase.</source>
        <translation>数据留下 %1 个峰，其均值不能作为估计。此环境允许的实验都无法区分它们：请缩小先验，或增加相位等控制量。</translation>
    </message>
    <message>
        <source>the model does not fit the data, so its estimate cannot be trusted.</source>
        <translation>模型与数据不符，其估计不可信。</translation>
    </message>
    <message>
        <source>by %1 in log evidence, the data favour %2. Allowing for it, %3.</source>
        <translation>数据以 %1 的对数证据支持%2。计入这一点后，%3。</translation>
    </message>
    <message>
        <source>Even then the model does not fit, so something else is wrong too.</source>
        <translation>即便如此模型仍不符，说明还有别的问题。</translation>
    </message>
    <message>
        <source>two runs of the particle filter disagree on these data, so it may have lost the true peak. Use more particles, or narrow the ranges.</source>
        <translation>粒子滤波器的两次运行在这些数据上不一致，可能丢失了真实的峰。请增加粒子或缩小范围。</translation>
    </message>
    <message>
        <source>--arrays is given, but this is a text file</source>
        <translation>指定了 --arrays，但这是文本文件</translation>
    </message>
    <message>
        <source>the log has rows without a count</source>
        <translation>日志中有的行没有计数</translation>
    </message>
    <message>
        <source>--columns must name a result, such as ones, outcome or signal</source>
        <translation>--columns 必须包含一个结果列，如 ones、outcome 或 signal</translation>
    </message>
    <message>
        <source>no header names a column for %1 and one of results, as in &apos;%1,shots,ones&apos; or &apos;%1,signal&apos;; name the columns with --columns, and give --axis if none holds %1</source>
        <translation>没有表头指明 %1 列和结果列（如 &apos;%1,shots,ones&apos; 或 &apos;%1,signal&apos;）；请用 --columns 命名各列，若没有 %1 列则给出 --axis</translation>
    </message>
    <message>
        <source>%1. Line %2 is &apos;%3&apos;</source>
        <translation>%1。第 %2 行是 &apos;%3&apos;</translation>
    </message>
    <message>
        <source>the column %1 needs a column %2</source>
        <translation>列 %1 需要配合列 %2</translation>
    </message>
    <message>
        <source>the file has a column for %1, so it needs no --axis</source>
        <translation>文件已有 %1 列，不需要 --axis</translation>
    </message>
    <message>
        <source>no column holds %1; name it with --columns, or give its first and last value, as in --axis 0:2us</source>
        <translation>没有 %1 列；请用 --columns 指明，或给出首末值，如 --axis 0:2us</translation>
    </message>
    <message>
        <source>no column holds %1; add one, or name it with --columns</source>
        <translation>没有 %1 列；请添加，或用 --columns 指明</translation>
    </message>
    <message>
        <source>--qubit is given, but the file names no qubits</source>
        <translation>指定了 --qubit，但文件中没有量子比特的名称</translation>
    </message>
    <message>
        <source>the file holds the qubits %1; choose one with --qubit</source>
        <translation>文件含有量子比特 %1；请用 --qubit 选择一个</translation>
    </message>
    <message>
        <source>--calibration-rows is %1, but the file has only %2 rows</source>
        <translation>--calibration-rows 为 %1，但文件只有 %2 行</translation>
    </message>
    <message>
        <source>the record is empty: none of its rows has a result</source>
        <translation>记录为空：没有一行含有结果</translation>
    </message>
    <message>
        <source>rows without a result are left out: %1 of %2, the first in line %3</source>
        <translation>已略去没有结果的行：%2 行中的 %1 行，首个在第 %3 行</translation>
    </message>
    <message>
        <source>a value outside the prior&apos;s range. Widen the range</source>
        <translation>先验范围之外的取值。请扩大范围</translation>
    </message>
    <message>
        <source>an inverted readout: 0 and 1, or bright and dark, are swapped. Swap them, or invert the last pulse</source>
        <translation>读出反转：0 与 1（或亮与暗）互换了。请交换它们，或反转最后一个脉冲</translation>
    </message>
    <message>
        <source>a phase of the opposite sign, or a negative frequency. Change the sign of the phase that is sent</source>
        <translation>符号相反的相位，或负频率。请改变所发送相位的符号</translation>
    </message>
    <message>
        <source>times that are %1 longer than written. State that delay</source>
        <translation>比记录值长 %1 的时间。请写明该延迟</translation>
    </message>
    <message>
        <source>a phase offset of %1, as a delay of %2 would cause. State the offset or the delay, or estimate it too</source>
        <translation>%1 的相位偏移，相当于 %2 的延迟。请写明偏移或延迟，或一并估计</translation>
    </message>
    <message>
        <source>a readout with %1 times the level and %2 times the contrast. Calibrate the readout, or estimate it too</source>
        <translation>电平为 %1 倍、对比度为 %2 倍的读出。请校准读出，或一并估计</translation>
    </message>
    <message>
        <source>another decay, with a rate of %1. Allow for it</source>
        <translation>另一种衰减，速率为 %1。请把它考虑在内</translation>
    </message>
    <message>
        <source>a second line at %1. Add it to the model</source>
        <translation>位于 %1 的第二条谱线。请把它加入模型</translation>
    </message>
    <message>
        <source>three lines that are %1 apart. Add them to the model</source>
        <translation>间隔 %1 的三条谱线。请把它们加入模型</translation>
    </message>
    <message>
        <source>a drift by %1 during the run. Measure for a shorter time, or state the drift</source>
        <translation>运行期间 %1 的漂移。请缩短测量时间，或写明漂移</translation>
    </message>
    <message>
        <source>From a fit of %1 experiments</source>
        <translation>来自对 %1 次实验的拟合</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds a study with the other --batch; choose a new directory</source>
        <translation>&apos;%1&apos; 中的研究使用另一种 --batch；请选择新目录</translation>
    </message>
    <message>
        <source>write a setting and its values, as in sensor.t2=10,20,50</source>
        <translation>请写出设置及其取值，如 sensor.t2=10,20,50</translation>
    </message>
    <message>
        <source>a policy cannot be retrained for a truth that it does not know</source>
        <translation>策略无法针对它不知道的真实情况重新训练</translation>
    </message>
    <message>
        <source>give both ends of the range</source>
        <translation>请给出范围的两端</translation>
    </message>
    <message>
        <source>both ends of the range must be finite</source>
        <translation>范围的两端必须有限</translation>
    </message>
    <message>
        <source>give both ends of the range in the same unit</source>
        <translation>请用相同单位给出范围的两端</translation>
    </message>
    <message>
        <source>the ends of the range must differ</source>
        <translation>范围的两端必须不同</translation>
    </message>
    <message>
        <source>only the paper&apos;s TRPO has a choice of batch</source>
        <translation>只有论文的 TRPO 可以选择批次</translation>
    </message>
    <message>
        <source>this kind of policy starts as lookahead, and can have no other teacher</source>
        <translation>此类策略从 lookahead 开始，不能有别的教师</translation>
    </message>
    <message>
        <source>there are epochs, but no teacher to imitate</source>
        <translation>指定了轮数，但没有可模仿的教师</translation>
    </message>
    <message>
        <source>Training ended with its last iteration.</source>
        <translation>训练在最后一次迭代后结束。</translation>
    </message>
    <message>
        <source>Training ended when its time was up.</source>
        <translation>训练因时间用完而结束。</translation>
    </message>
    <message>
        <source>Training ended because the risk had stopped falling. Give it minutes or iterations to train for longer.</source>
        <translation>风险不再下降，训练已结束。若要延长训练，请指定分钟数或迭代次数。</translation>
    </message>
    <message>
        <source>Training ended because the policy&apos;s entropy fell below the paper&apos;s limit.</source>
        <translation>策略的熵低于论文的界限，训练已结束。</translation>
    </message>
    <message>
        <source>the figure is too large to draw</source>
        <translation>图太大，无法绘制</translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .pdf, .svg, .png or .csv</source>
        <translation>%1：图的文件名必须以 .pdf、.svg、.png 或 .csv 结尾</translation>
    </message>
    <message>
        <source>How resampled particles move: by Liu–West fitted to the modes (Ramsey&apos;s default), by the paper&apos;s Liu–West, or by exact Metropolis steps (a formula&apos;s default)</source>
        <translation>重采样后粒子的移动方式：按峰宽调整的 Liu–West（Ramsey 的默认）、论文中的 Liu–West，或精确的 Metropolis 步（公式的默认）</translation>
    </message>
    <message>
        <source>a fixed schedule of this environment has %1 numbers, as in fixed:%2</source>
        <translation>此环境的固定方案有 %1 个数，例如 fixed:%2</translation>
    </message>
    <message>
        <source>the heuristic chose a value that is not a number</source>
        <translation>启发式选择的值不是数字</translation>
    </message>
    <message>
        <source>%1 has no unit, and is read in %2</source>
        <translation>%1 没有单位，按 %2 读取</translation>
    </message>
    <message>
        <source>call</source>
        <translation>调用</translation>
    </message>
    <message>
        <source>shots</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>target</source>
        <translation>目标量</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>precision</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>met</source>
        <translation>已达到</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>未达到</translation>
    </message>
    <message>
        <source>%1: protocols need an environment</source>
        <translation>%1：使用协议需要指定环境</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>模型：%1</translation>
    </message>
    <message>
        <source>Others, with their log odds: %1</source>
        <translation>其他模型及其对数几率：%1</translation>
    </message>
    <message>
        <source>%1 (%2 wanted: met)</source>
        <translation>%1（要求 %2：已达到）</translation>
    </message>
    <message>
        <source>%1 (%2 wanted: not met)</source>
        <translation>%1（要求 %2：未达到）</translation>
    </message>
    <message>
        <source>%1: χ² = %2 over %3 rows</source>
        <translation>%1：χ² = %2，共 %3 行</translation>
    </message>
    <message>
        <source>A built-in environment, a TOML file, or auto to choose the model for a sweep</source>
        <translation>内置环境、TOML 文件，或用 auto 为扫描自动选择模型</translation>
    </message>
    <message>
        <source>A file of data, or PROTOCOL=RECORD; several are fitted together</source>
        <translation>数据文件或 PROTOCOL=RECORD；多个文件会联合拟合</translation>
    </message>
    <message>
        <source>time to the goal</source>
        <translation>达标用时</translation>
    </message>
    <message>
        <source>goal met</source>
        <translation>达标</translation>
    </message>
    <message>
        <source>out of memory; use fewer particles, threads or episodes</source>
        <translation>内存不足；请减少粒子、线程或回合</translation>
    </message>
    <message>
        <source>Write a report to this HTML file</source>
        <translation>将报告写入此 HTML 文件</translation>
    </message>
    <message>
        <source>the report needs a file of its own</source>
        <translation>报告需要单独的文件</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>&apos;%1&apos; exists already</source>
        <translation>&apos;%1&apos; 已存在</translation>
    </message>
    <message>
        <source>instrument: %1</source>
        <translation>仪器：%1</translation>
    </message>
    <message>
        <source>--instrument is needed; --write-script writes one to start from</source>
        <translation>需要 --instrument；--write-script 可生成一个模板</translation>
    </message>
    <message>
        <source>the run has ended before its first outcome</source>
        <translation>运行在得到第一个结果前就已结束</translation>
    </message>
    <message>
        <source>Measure with an instrument until the goal or the budget is reached</source>
        <translation>用仪器测量，直到达到目标或用完预算</translation>
    </message>
    <message>
        <source>A heuristic or a policy file; lookahead if left out</source>
        <translation>启发式或策略文件；省略则为 lookahead</translation>
    </message>
    <message>
        <source>The program that measures, with its arguments; no shell sees them</source>
        <translation>执行测量的程序及其参数；不经过 shell</translation>
    </message>
    <message>
        <source>Only write a Python instrument to start from</source>
        <translation>仅生成 Python 仪器模板</translation>
    </message>
    <message>
        <source>Write each outcome to this record before the next call</source>
        <translation>在下一次调用前将每个结果写入此记录</translation>
    </message>
    <message>
        <source>Seconds for one call; a minute and three times its duration if left out</source>
        <translation>单次调用的时限（秒）；省略则为一分钟加其时长的三倍</translation>
    </message>
    <message>
        <source>iteration %1, time to the goal %2</source>
        <translation>第 %1 次迭代，达标用时 %2</translation>
    </message>
    <message>
        <source>imitation, epoch %1, validation risk %2</source>
        <translation>模仿，第 %1 轮，验证风险 %2</translation>
    </message>
    <message>
        <source>, loss %1</source>
        <translation>，损失 %1</translation>
    </message>
    <message>
        <source>Who works out the derivatives</source>
        <translation>由谁计算导数</translation>
    </message>
    <message>
        <source>A heuristic or policy to imitate first</source>
        <translation>先模仿的启发式或策略</translation>
    </message>
    <message>
        <source>a simulation needs an end: give the environment a budget of time or of experiments</source>
        <translation>模拟必须有终点：请为环境设置时间或实验次数预算</translation>
    </message>
    <message>
        <source>the clock runs backwards, from %1 to %2</source>
        <translation>时钟倒退，从 %1 变为 %2</translation>
    </message>
    <message>
        <source>a call needs at least one experiment</source>
        <translation>一次调用至少需要一次实验</translation>
    </message>
    <message>
        <source>is missing: some experiments take no time, so the time alone would not end a run</source>
        <translation>缺失：有些实验不耗时，仅靠时间无法结束运行</translation>
    </message>
    <message>
        <source>a logarithmic prior needs a range above 0, and no mean, sd or period</source>
        <translation>对数先验的范围必须大于 0，且不能有 mean、sd 或 period</translation>
    </message>
    <message>
        <source>a supplied mean serves only one protocol</source>
        <translation>所提供的均值只能用于一个协议</translation>
    </message>
    <message>
        <source>is either one number or a range</source>
        <translation>只能是一个数或一个范围</translation>
    </message>
    <message>
        <source>a drift needs either per or memory</source>
        <translation>漂移需要 per 或 memory 二者之一</translation>
    </message>
    <message>
        <source>give either a precision or a relative one</source>
        <translation>绝对精度和相对精度只能给出一个</translation>
    </message>
    <message>
        <source>give a precision for all targets or for none</source>
        <translation>请为所有目标量给出精度，或都不给</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>标度</translation>
    </message>
    <message>
        <source>With log, the prior is uniform in the logarithm.</source>
        <translation>选 log 时，先验在对数上均匀分布。</translation>
    </message>
    <message>
        <source>How far it wanders: a quantity, or a formula of other parameters.</source>
        <translation>游走幅度：一个量，或其他参数的公式。</translation>
    </message>
    <message>
        <source>The time within which a random walk spreads that far.</source>
        <translation>随机游走扩散到该幅度所需的时间。</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>记忆时间</translation>
    </message>
    <message>
        <source>Instead of a walk: the correlation time of a drift about the prior&apos;s centre.</source>
        <translation>代替随机游走：围绕先验中心漂移的关联时间。</translation>
    </message>
    <message>
        <source>Jumps every</source>
        <translation>跳变间隔</translation>
    </message>
    <message>
        <source>The mean time between jumps.</source>
        <translation>两次跳变之间的平均时间。</translation>
    </message>
    <message>
        <source>Size of a jump</source>
        <translation>跳变幅度</translation>
    </message>
    <message>
        <source>Its standard deviation; if empty, a jump is a fresh draw from the prior.</source>
        <translation>其标准差；留空则每次跳变都从先验重新抽取。</translation>
    </message>
    <message>
        <source>With both ends in place of one number, the heuristic chooses the shots.</source>
        <translation>若给出上下限而非单个数，则由启发式选择重复次数。</translation>
    </message>
    <message>
        <source>Fewest shots</source>
        <translation>最少重复次数</translation>
    </message>
    <message>
        <source>Most shots</source>
        <translation>最多重复次数</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Of the parameters; empty if the target is one of them.</source>
        <translation>由参数构成；若目标量就是某个参数则留空。</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>The standard deviation that is good enough, such as 5 kHz.</source>
        <translation>足以满足要求的标准差，如 5 kHz。</translation>
    </message>
    <message>
        <source>Relative precision</source>
        <translation>相对精度</translation>
    </message>
    <message>
        <source>The same as a share of the value, such as 4 %.</source>
        <translation>同上，以占数值的比例表示，如 4 %。</translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation>额外开销</translation>
    </message>
    <message>
        <source>The time that a round trip to the instrument adds.</source>
        <translation>与仪器往返通信一次所增加的时间。</translation>
    </message>
    <message>
        <source>Experiments in a call</source>
        <translation>每次调用的实验数</translation>
    </message>
    <message>
        <source>The most that one round trip can hold.</source>
        <translation>一次往返最多可容纳的数量。</translation>
    </message>
    <message>
        <source>Frequency %1</source>
        <translation>频率 %1</translation>
    </message>
    <message>
        <source>Decay rate %1</source>
        <translation>衰减率 %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>needs version = 3</source>
        <translation>需要 version = 3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no protocol &apos;%2&apos;</source>
        <translation>&apos;%1&apos; 没有协议 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>The risk is the mean of (error / precision)² over the targets.</source>
        <translation>风险是各目标量 (误差 / 精度)² 的平均值。</translation>
    </message>
    <message>
        <source>the precision of %1 is out of reach: no experiment tells enough of it.</source>
        <translation>%1 的精度无法达到：没有实验能提供足够的信息。</translation>
    </message>
    <message>
        <source>%1 lacks its precision, and would need about %2 more.</source>
        <translation>%1 尚未达到精度，大约还需要 %2。</translation>
    </message>
    <message>
        <source>than %1, which takes %2</source>
        <translation>相比 %1（需要 %2）</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>尚无定论</translation>
    </message>
    <message>
        <source>against %1: a few episodes make the difference</source>
        <translation>相比 %1：差异来自少数几个回合</translation>
    </message>
    <message>
        <source>(Error / precision)²</source>
        <translation>(误差 / 精度)²</translation>
    </message>
    <message>
        <source>Error / precision</source>
        <translation>误差 / 精度</translation>
    </message>
    <message>
        <source>True squared error</source>
        <translation>真实平方误差</translation>
    </message>
    <message>
        <source>Bayes risk</source>
        <translation>贝叶斯风险</translation>
    </message>
    <message>
        <source>Error of all targets</source>
        <translation>所有目标量的误差</translation>
    </message>
    <message>
        <source>True error</source>
        <translation>真实误差</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>rms error of %1</source>
        <translation>%1 的均方根误差</translation>
    </message>
    <message>
        <source>to meet all precisions with %1, as %2% of %3 episodes do</source>
        <translation>用 %1 达到全部精度所需；%3 个回合中有 %2% 达标</translation>
    </message>
    <message>
        <source>from an adaptive run, in %1 simulated runs</source>
        <translation>自适应运行的结果，基于 %1 次模拟</translation>
    </message>
    <message>
        <source>%1 times sooner</source>
        <translation>速度达 %1 倍</translation>
    </message>
    <message>
        <source>guided network</source>
        <translation>引导网络</translation>
    </message>
    <message>
        <source>fast network</source>
        <translation>快速网络</translation>
    </message>
    <message>
        <source>look-ahead</source>
        <translation>前瞻</translation>
    </message>
    <message>
        <source>tuned sweep</source>
        <translation>调优扫描</translation>
    </message>
    <message>
        <source>optimised schedule</source>
        <translation>优化的测量计划</translation>
    </message>
    <message>
        <source>usual sweep</source>
        <translation>常规扫描</translation>
    </message>
    <message>
        <source>random settings</source>
        <translation>随机设置</translation>
    </message>
    <message>
        <source>growing times</source>
        <translation>递增时间</translation>
    </message>
    <message>
        <source>inverse width</source>
        <translation>宽度倒数</translation>
    </message>
    <message>
        <source>particle guess</source>
        <translation>粒子猜测</translation>
    </message>
    <message>
        <source>inverse width with T2</source>
        <translation>含 T2 的宽度倒数</translation>
    </message>
    <message>
        <source>Fourier protocol</source>
        <translation>傅里叶协议</translation>
    </message>
    <message>
        <source>binary search</source>
        <translation>二分搜索</translation>
    </message>
    <message>
        <source>one Gaussian</source>
        <translation>单高斯</translation>
    </message>
    <message>
        <source>published rule</source>
        <translation>已发表的规则</translation>
    </message>
    <message>
        <source>%1 against %2 is undecided: a few episodes make the difference.</source>
        <translation>%1 与 %2 的比较尚无定论：差异来自少数几个回合。</translation>
    </message>
    <message>
        <source>%1 takes %2 times as long as %3 to meet all precisions.</source>
        <translation>%1 达到全部精度所需的时间是 %3 的 %2 倍。</translation>
    </message>
    <message>
        <source>The strongest rivals that do not adapt, %1 and %2, are not compared here.</source>
        <translation>最强的非自适应对手 %1 和 %2 未参与此比较。</translation>
    </message>
    <message>
        <source>An export cannot choose protocols, shots or calls, or aim at precisions. Run the policy with &apos;larmor-cli serve&apos;.</source>
        <translation>导出的策略不能选择协议、重复次数或调用，也不能以精度为目标。请用 &apos;larmor-cli serve&apos; 运行该策略。</translation>
    </message>
    <message>
        <source>An export cannot hold a signal that depends on the shots or the clock. Run the policy with &apos;larmor-cli serve&apos;.</source>
        <translation>导出的策略不能包含依赖重复次数或时钟的信号。请用 &apos;larmor-cli serve&apos; 运行该策略。</translation>
    </message>
    <message>
        <source>A table cannot follow parameters that drift.</source>
        <translation>状态表无法跟踪漂移的参数。</translation>
    </message>
    <message>
        <source>Tracks at the steepest point of the fringe, for a time of 0.55/σ</source>
        <translation>在条纹最陡处跟踪，时间取 0.55/σ</translation>
    </message>
    <message>
        <source>a drifting frequency and a phase that can be set</source>
        <translation>漂移的频率和可设置的相位</translation>
    </message>
    <message>
        <source>must be a table</source>
        <translation>必须是表</translation>
    </message>
    <message>
        <source>the paper&apos;s network sets only controls, and cannot choose protocols, shots or calls</source>
        <translation>论文的网络只设置控制量，不能选择协议、重复次数或调用</translation>
    </message>
    <message>
        <source>the outcomes are far from what the model predicts, so the estimate and its error cannot be trusted.</source>
        <translation>结果与模型的预测相差很大，估计值及其误差不可信。</translation>
    </message>
    <message>
        <source>the particles cannot yet follow these sharp outcomes, so the error may be too small.</source>
        <translation>粒子还跟不上如此精确的结果，误差可能偏小。</translation>
    </message>
    <message>
        <source>a formula that drifts has no kernel to choose</source>
        <translation>带漂移的公式没有可选的核</translation>
    </message>
    <message>
        <source>the outcomes no longer fit the estimate, as after a jump. The filter is searching again.</source>
        <translation>结果不再符合估计值，像是发生了跳变。滤波器正在重新搜索。</translation>
    </message>
    <message>
        <source>%1 drifts much faster than the environment states, so its error is too small.</source>
        <translation>%1 的漂移远快于环境所述，因此其误差偏小。</translation>
    </message>
    <message>
        <source>the instrument&apos;s command is empty</source>
        <translation>仪器的命令为空</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>状态码 %1</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>信号 %1</translation>
    </message>
    <message>
        <source>the instrument has answered more often than it was asked</source>
        <translation>仪器的应答次数多于请求次数</translation>
    </message>
    <message>
        <source>the instrument has closed its output</source>
        <translation>仪器已关闭其输出</translation>
    </message>
    <message>
        <source>the instrument has ended with %1</source>
        <translation>仪器已退出，%1</translation>
    </message>
    <message>
        <source>the instrument has not answered within %1 s</source>
        <translation>仪器在 %1 s 内没有应答</translation>
    </message>
    <message>
        <source>the instrument floods its output, with more than %1 MiB in one call</source>
        <translation>仪器输出过多，一次调用超过 %1 MiB</translation>
    </message>
    <message>
        <source>the instrument has answered &apos;%1&apos;, which is no JSON object</source>
        <translation>仪器的应答 &apos;%1&apos; 不是 JSON 对象</translation>
    </message>
    <message>
        <source>Its last lines of output:</source>
        <translation>其最后几行输出：</translation>
    </message>
    <message>
        <source>the simulated instrument has broken down</source>
        <translation>模拟仪器发生故障</translation>
    </message>
    <message>
        <source>the instrument reports an error: %1</source>
        <translation>仪器报告错误：%1</translation>
    </message>
    <message>
        <source>the instrument&apos;s answer &apos;%1&apos; cannot be read: %2</source>
        <translation>无法读取仪器的应答 &apos;%1&apos;：%2</translation>
    </message>
    <message>
        <source>the records sweep different quantities</source>
        <translation>各记录扫描的量不同</translation>
    </message>
    <message>
        <source>choosing a model needs a sweep of at least %1 different values</source>
        <translation>选择模型需要至少含 %1 个不同取值的扫描</translation>
    </message>
    <message>
        <source>Lorentzian line</source>
        <translation>洛伦兹谱线</translation>
    </message>
    <message>
        <source>Exponential decay</source>
        <translation>指数衰减</translation>
    </message>
    <message>
        <source>Decaying fringe</source>
        <translation>衰减条纹</translation>
    </message>
    <message>
        <source>Notch resonator</source>
        <translation>陷波型谐振器</translation>
    </message>
    <message>
        <source>Resonator in transmission</source>
        <translation>透射型谐振器</translation>
    </message>
    <message>
        <source>the file has units and the environment has none, so Larmor has chosen a model: %1, with %2</source>
        <translation>文件带单位而环境没有，因此 Larmor 自行选择了模型：%1，其中 %2</translation>
    </message>
    <message>
        <source>Record %1</source>
        <translation>记录 %1</translation>
    </message>
    <message>
        <source>not determined by the data</source>
        <translation>数据无法确定</translation>
    </message>
    <message>
        <source>χ² = %1 for %2 degrees of freedom</source>
        <translation>χ² = %1，自由度 %2</translation>
    </message>
    <message>
        <source>Noise, from the residuals: %1</source>
        <translation>由残差得到的噪声：%1</translation>
    </message>
    <message>
        <source>Check the units, the ranges and the formula.</source>
        <translation>请检查单位、范围和公式。</translation>
    </message>
    <message>
        <source>The prior&apos;s range is %1, and the record covers %2.</source>
        <translation>先验范围为 %1，而记录覆盖 %2。</translation>
    </message>
    <message>
        <source>the data do not determine %1. %2</source>
        <translation>数据无法确定 %1。%2</translation>
    </message>
    <message>
        <source>the model does not fit the data, so the uncertainty cannot be trusted. %1</source>
        <translation>模型与数据不符，不确定度不可信。%1</translation>
    </message>
    <message>
        <source>the data leave %1 peaks: %2</source>
        <translation>数据留下 %1 个峰：%2</translation>
    </message>
    <message>
        <source>The data do not rule out %1. Allowing for it, %2.</source>
        <translation>数据不能排除%1。计入后，%2。</translation>
    </message>
    <message>
        <source>the estimate may be several σ off, since the data cannot rule out %1. Allowing for it, %2.</source>
        <translation>估计值可能偏离数个 σ，因为数据不能排除%1。计入后，%2。</translation>
    </message>
    <message>
        <source>rows with equal settings scatter %1 times as much as shot noise (χ² = %2 for %3 degrees of freedom), and errors grow by as much.</source>
        <translation>设置相同的各行，其离散程度是散粒噪声的 %1 倍（χ² = %2，自由度 %3），误差也按同样倍数增大。</translation>
    </message>
    <message>
        <source>%1 Allowing for it, %2.</source>
        <translation>%1计入后，%2。</translation>
    </message>
    <message>
        <source>no fringe within the prior&apos;s range stands out from the noise. %1</source>
        <translation>先验范围内没有明显高于噪声的条纹。%1</translation>
    </message>
    <message>
        <source>Check the time unit, the prior&apos;s range, T2 and the readout.</source>
        <translation>请检查时间单位、先验范围、T2 和读出。</translation>
    </message>
    <message>
        <source>times that the track was lost: %1, first at the clock %2</source>
        <translation>失锁次数：%1，首次发生在时钟 %2</translation>
    </message>
    <message>
        <source>line %1 is a stray point, at %2, and is left out</source>
        <translation>第 %1 行是离群点（位于 %2），已略去</translation>
    </message>
    <message>
        <source>a value outside the prior&apos;s range (%1). Widen the range</source>
        <translation>先验范围（%1）之外的取值。请扩大范围</translation>
    </message>
    <message>
        <source>another decay, with %1 = %2. Change it, or estimate it too</source>
        <translation>另一种衰减，%1 = %2。请修改它，或一并估计</translation>
    </message>
    <message>
        <source>a phase offset of %1. State it, or estimate it too</source>
        <translation>%1 的相位偏移。请写明它，或一并估计</translation>
    </message>
    <message>
        <source>a drive that falls short by %1 at the largest %2, as a third level or an amplifier would cause. Allow for it</source>
        <translation>驱动在 %2 最大时偏弱 %1，第三能级或放大器会造成这种情况。请计入它</translation>
    </message>
    <message>
        <source>a frequency that the drive shifts by %1, as a third level would cause. Allow for it</source>
        <translation>驱动使频率偏移 %1，第三能级会造成这种情况。请计入它</translation>
    </message>
    <message>
        <source>Wider ranges</source>
        <translation>更宽的范围</translation>
    </message>
    <message>
        <source>Inverted readout</source>
        <translation>读出反转</translation>
    </message>
    <message>
        <source>Opposite phase</source>
        <translation>相位反号</translation>
    </message>
    <message>
        <source>Phase offset or delay</source>
        <translation>相位偏移或延迟</translation>
    </message>
    <message>
        <source>Other readout levels</source>
        <translation>其他读出电平</translation>
    </message>
    <message>
        <source>Other decay</source>
        <translation>其他衰减</translation>
    </message>
    <message>
        <source>More lines</source>
        <translation>更多谱线</translation>
    </message>
    <message>
        <source>Pulse error</source>
        <translation>脉冲误差</translation>
    </message>
    <message>
        <source>the instrument gave %1 values for %2 experiments</source>
        <translation>仪器对 %2 次实验给出了 %1 个值</translation>
    </message>
    <message>
        <source>particles can follow a prior only up to %1 times its mean. Narrow the ranges, or give the parameter a normal prior or scale = &quot;log&quot;</source>
        <translation>粒子只能表示峰值不超过其均值 %1 倍的先验。请缩小范围，或为该参数设置正态先验或 scale = &quot;log&quot;</translation>
    </message>
    <message>
        <source>the size of a drift must not be negative</source>
        <translation>漂移幅度不能为负</translation>
    </message>
    <message>
        <source>this file&apos;s format is %1, which Larmor cannot read; save the data as CSV</source>
        <translation>此文件的格式为 %1，Larmor 无法读取；请将数据另存为 CSV</translation>
    </message>
    <message>
        <source>a program has this %1 file open for writing, or ended without closing it</source>
        <translation>有程序正在写入此 %1 文件，或退出时未将其关闭</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 KiB</source>
        <translation>文件超过 %1 KiB 的上限</translation>
    </message>
    <message>
        <source>this SQLite database holds no sweep that QCoDeS has saved</source>
        <translation>此 SQLite 数据库中没有 QCoDeS 保存的扫描</translation>
    </message>
    <message>
        <source>this %1 file holds no arrays or sheets of numbers</source>
        <translation>此 %1 文件中没有数值数组或工作表</translation>
    </message>
    <message>
        <source>the file holds several records: %1; choose one with --arrays</source>
        <translation>文件包含多条记录：%1；请用 --arrays 选择一条</translation>
    </message>
    <message>
        <source>the layout is unknown; choose with --arrays, the axes first, from %1</source>
        <translation>布局未知；请用 --arrays 从 %1 中选择，坐标轴在前</translation>
    </message>
    <message>
        <source>%1 is typically %2 in the file, but its range is %3 … %4</source>
        <translation>文件中 %1 的典型值为 %2，但其范围是 %3 … %4</translation>
    </message>
    <message>
        <source>%1. Numbers without a unit are read in SI units; write their unit in brackets after the name</source>
        <translation>%1。不带单位的数按 SI 单位读取；请在名称后的括号中写明单位</translation>
    </message>
    <message>
        <source>the table looks like a matrix over two axes; name its rows, columns and cells, as in --columns &apos;t (us),flux (mA),signal&apos;</source>
        <translation>此表像是两个坐标轴上的矩阵；请为其行、列和单元格命名，如 --columns &apos;t (us),flux (mA),signal&apos;</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>no column says which protocol a row belongs to; add one, or give the record as PROTOCOL=FILE</source>
        <translation>没有哪一列说明各行属于哪个协议；请添加一列，或以 PROTOCOL=FILE 的形式给出记录</translation>
    </message>
    <message>
        <source>the protocol &apos;%1&apos; is unknown. %2</source>
        <translation>未知的协议 &apos;%1&apos;。%2</translation>
    </message>
    <message>
        <source>the protocol %1 needs a value of %2</source>
        <translation>协议 %1 需要 %2 的值</translation>
    </message>
    <message>
        <source>line %1: several columns hold results; choose one. %2</source>
        <translation>第 %1 行：有多列包含结果；请选择一列。%2</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Share of outcome 1</source>
        <translation>结果 1 的占比</translation>
    </message>
    <message>
        <source>Counts per shot</source>
        <translation>每次计数</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已略去</translation>
    </message>
    <message>
        <source>Residual (σ)</source>
        <translation>残差 (σ)</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>95% region</source>
        <translation>95% 区域</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>失锁</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>如何复现</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>Value ± one standard deviation</source>
        <translation>数值 ± 一个标准差</translation>
    </message>
    <message>
        <source>Peak %1, with %2%</source>
        <translation>峰 %1，概率 %2%</translation>
    </message>
    <message>
        <source>Precision wanted</source>
        <translation>所需精度</translation>
    </message>
    <message>
        <source>Reached</source>
        <translation>是否达到</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Data and fit</source>
        <translation>数据与拟合</translation>
    </message>
    <message>
        <source>The estimate after each experiment, with one standard deviation.</source>
        <translation>每次实验后的估计值及一个标准差。</translation>
    </message>
    <message>
        <source>Other controls vary too, so the fit is shown at each point&apos;s own settings.</source>
        <translation>其他控制量也在变化，因此拟合按各点自身的设置显示。</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Error / precision wanted</source>
        <translation>误差 / 所需精度</translation>
    </message>
    <message>
        <source>Error / final error</source>
        <translation>误差 / 最终误差</translation>
    </message>
    <message>
        <source>Time used</source>
        <translation>已用时间</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>调用次数</translation>
    </message>
    <message>
        <source>Measuring, by the model</source>
        <translation>测量（按模型）</translation>
    </message>
    <message>
        <source>Overhead, by the model</source>
        <translation>额外开销（按模型）</translation>
    </message>
    <message>
        <source>Waiting for the instrument</source>
        <translation>等待仪器</translation>
    </message>
    <message>
        <source>Computing</source>
        <translation>计算</translation>
    </message>
    <message>
        <source>The model does not fit the data.</source>
        <translation>模型与数据不符。</translation>
    </message>
    <message>
        <source>Targets with their precision: %1 of %2.</source>
        <translation>达到精度的目标量：%1 个，共 %2 个。</translation>
    </message>
    <message>
        <source>Please read the warnings.</source>
        <translation>请阅读警告。</translation>
    </message>
    <message>
        <source>The model fits the data.</source>
        <translation>模型与数据相符。</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Bands show one standard error.</source>
        <translation>色带表示一个标准误差。</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Fit of a record</source>
        <translation>记录的拟合</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Comparison by simulation</source>
        <translation>模拟比较</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>Goal met</source>
        <translation>达标</translation>
    </message>
    <message>
        <source>Time to the goal</source>
        <translation>达标用时</translation>
    </message>
    <message>
        <source>True sensor</source>
        <translation>真实传感器</translation>
    </message>
    <message>
        <source>The run ended because every target had its precision.</source>
        <translation>所有目标量均达到精度，运行结束。</translation>
    </message>
    <message>
        <source>The run ended with its budget.</source>
        <translation>预算用完，运行结束。</translation>
    </message>
    <message>
        <source>The run ended early.</source>
        <translation>运行提前结束。</translation>
    </message>
    <message>
        <source>a sensitivity needs a frequency as the target and a budget of time, both with units, and neither precisions nor drift</source>
        <translation>灵敏度需要以频率为目标并有时间预算，两者都带单位，且没有精度要求和漂移</translation>
    </message>
    <message>
        <source>%1% less error</source>
        <translation>误差减少 %1%</translation>
    </message>
    <message>
        <source>than %1, averaged over the run</source>
        <translation>相比 %1，按整个运行平均</translation>
    </message>
    <message>
        <source>rms error of %1 with %2 over %3 (%4 episodes)</source>
        <translation>%1 的均方根误差，使用 %2，在 %3 内（%4 个回合）</translation>
    </message>
    <message>
        <source>%1 has %2 times the error of %3.</source>
        <translation>%1 的误差是 %3 的 %2 倍。</translation>
    </message>
    <message>
        <source>Rabi chevron</source>
        <translation>拉比人字图</translation>
    </message>
    <message>
        <source>Map of fringes</source>
        <translation>条纹图</translation>
    </message>
    <message>
        <source>the background changes with %1, so the median of each sweep is taken off</source>
        <translation>背景随 %1 变化，因此减去了每次扫描的中位数</translation>
    </message>
    <message>
        <source>Line along an arc</source>
        <translation>沿弧线的谱线</translation>
    </message>
    <message>
        <source>Moving line</source>
        <translation>移动的谱线</translation>
    </message>
    <message>
        <source>Fringe of %1 tones</source>
        <translation>含 %1 个频率的条纹</translation>
    </message>
    <message>
        <source>%1 does better than this policy, with an error of %2 over %3 episodes. Use that rule, or train for longer.</source>
        <translation>%1 优于此策略，%3 个回合的误差为 %2。请使用该规则，或训练更长时间。</translation>
    </message>
    <message>
        <source>the line or its decay has another shape than the model&apos;s, so the errors may be too small.</source>
        <translation>谱线或其衰减的形状与模型不同，因此误差可能偏小。</translation>
    </message>
    <message>
        <source>An adaptive run typically needs %1% of the time for this precision. Of %2 simulated runs, %3 were sooner and right.</source>
        <translation>自适应运行通常只需 %1% 的时间即可达到此精度。%2 次模拟运行中有 %3 次更快且正确。</translation>
    </message>
    <message>
        <source>An adaptive run typically needs %1% of the shots for this precision. Of %2 simulated runs, %3 were sooner and right.</source>
        <translation>自适应运行通常只需 %1% 的测量次数即可达到此精度。%2 次模拟运行中有 %3 次更快且正确。</translation>
    </message>
    <message>
        <source>%1 (%2 wanted: about met)</source>
        <translation>%1（要求 %2：大致达到）</translation>
    </message>
    <message>
        <source>about</source>
        <translation>大致</translation>
    </message>
    <message>
        <source>How much sooner would an adaptive run have reached this precision?</source>
        <translation>自适应运行能提前多少达到此精度？</translation>
    </message>
    <message>
        <source>The C header has no likelihood for the outcome &apos;%1&apos;.</source>
        <translation>C 头文件没有结果类型“%1”的似然函数。</translation>
    </message>
    <message>
        <source>The C header&apos;s filter needs a limit on the experiments. Use TorchScript or ONNX, or &apos;larmor-cli serve&apos;.</source>
        <translation>C 头文件的滤波器需要实验次数的上限。请使用 TorchScript、ONNX 或“larmor-cli serve”。</translation>
    </message>
</context>
<context>
    <name>WindowWords</name>
    <message>
        <source>Prior of the frequency</source>
        <translation>频率的先验</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Prior of the decay rate</source>
        <translation>衰减率的先验</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>读出</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>时序</translation>
    </message>
    <message>
        <source>Inference</source>
        <translation>推断</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>控制量</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>常量</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>Arrays</source>
        <translation>数组</translation>
    </message>
    <message>
        <source>Qubit</source>
        <translation>量子比特</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Calibration rows</source>
        <translation>校准行</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Protocols</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目标量</translation>
    </message>
    <message>
        <source>Calls to the instrument</source>
        <translation>仪器调用</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ChoicesPage</name>
    <message>
        <source>Median choice</source>
        <translation>选择的中位数</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>The policy or heuristic that runs the episodes.</source>
        <translation>运行各回合的策略或启发式。</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations from which the choices are gathered.</source>
        <translation>用于收集选择的模拟估计次数。</translation>
    </message>
    <message>
        <source>An episode starts at the top right, with the whole budget and a wide posterior, and moves down to the left. The look-ahead is asked on the same posteriors, so a difference in colour is a difference in strategy.</source>
        <translation>回合从右上角（预算充足、后验很宽）开始，向左下移动。前瞻面对的是相同的后验，因此颜色不同即策略不同。</translation>
    </message>
    <message>
        <source>Train or choose a policy to see it beside the look-ahead.</source>
        <translation>训练或选择一个策略，即可与前瞻对照。</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>正在模拟</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Choose a policy.</source>
        <translation>请选择策略。</translation>
    </message>
    <message>
        <source>Distance of %1 from the estimate</source>
        <translation>%1 与估计值的距离</translation>
    </message>
    <message>
        <source>The median choice in %1 episodes</source>
        <translation>%1 个回合中选择的中位数</translation>
    </message>
    <message>
        <source>Budget left (%)</source>
        <translation>剩余预算（%）</translation>
    </message>
    <message>
        <source>Posterior width of %1</source>
        <translation>%1 的后验宽度</translation>
    </message>
</context>
<context>
    <name>larmor::ui::CloudShow</name>
    <message>
        <source>One run: what is known so far</source>
        <translation>一次运行：目前已知的信息</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Play or pause the episode</source>
        <translation>播放或暂停回合</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>%1, experiment %2:  %3</source>
        <translation>%1，实验 %2：  %3</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics</source>
        <translation>评估勾选的启发式</translation>
    </message>
    <message>
        <source>Open the worst episode</source>
        <translation>打开最差回合</translation>
    </message>
    <message>
        <source>Step through the selected heuristic&apos;s worst episode</source>
        <translation>逐步查看所选启发式的最差回合</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic.</source>
        <translation>每个启发式模拟的估计次数。</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Tick some heuristics on the Compare page.</source>
        <translation>请在“比较”页勾选启发式。</translation>
    </message>
    <message>
        <source>Press Compare.</source>
        <translation>请按“比较”。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Details appear with the first result.</source>
        <translation>得到第一个结果后显示详情。</translation>
    </message>
    <message>
        <source>Tuning %1</source>
        <translation>正在优化 %1</translation>
    </message>
    <message>
        <source>Error against the budget spent</source>
        <translation>误差随已用预算的变化</translation>
    </message>
    <message>
        <source>Chosen settings</source>
        <translation>所选设置</translation>
    </message>
    <message>
        <source>for nT/√Hz</source>
        <translation>用于 nT/√Hz</translation>
    </message>
    <message>
        <source>Gyromagnetic ratio</source>
        <translation>旋磁比</translation>
    </message>
    <message>
        <source>The gyromagnetic ratio, which turns the precision into a sensitivity to a field. The list has those of the electron, rubidium-87 and the proton.</source>
        <translation>旋磁比把精度换算为磁场灵敏度。列表中有电子、铷-87 和质子的数值。</translation>
    </message>
    <message>
        <source>⚠ Trained on other settings than these: %1</source>
        <translation>⚠ 在其他设置下训练：%1</translation>
    </message>
    <message>
        <source>saved against a tuned sweep; tuning takes a while</source>
        <translation>相对于优化扫描的节省；优化需要一些时间</translation>
    </message>
    <message>
        <source>Show variances</source>
        <translation>显示方差</translation>
    </message>
    <message>
        <source>Final errors; click to open an episode</source>
        <translation>最终误差；点击打开回合</translation>
    </message>
    <message>
        <source>Show the squares of the errors, as papers do, on all pages</source>
        <translation>像论文那样，在所有页面显示误差的平方</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Provisional: not all episodes have run.</source>
        <translation>暂定结果：回合尚未全部运行。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::DataPage</name>
    <message>
        <source>How to read it…</source>
        <translation>读取方式…</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Show an example</source>
        <translation>显示示例</translation>
    </message>
    <message>
        <source>Choose the columns, the qubit and the units</source>
        <translation>选择列、量子比特和单位</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Make this fit a sensor and save it; larmor-cli estimate then takes that file.</source>
        <translation>请将此拟合转为传感器并保存；之后 larmor-cli estimate 即可使用该文件。</translation>
    </message>
    <message>
        <source>Open records</source>
        <translation>打开记录</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>The ticked records are fitted together.</source>
        <translation>勾选的记录会联合拟合。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The likeliest comes first, and the others have their odds against it.</source>
        <translation>最可能的排在最前，其余的标有相对于它的几率。</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>混叠解</translation>
    </message>
    <message>
        <source>The data allow each of these. Pick the one that you know to be true.</source>
        <translation>数据允许其中每一个。请选择您确知为真的那个。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Take the selected record off the list</source>
        <translation>从列表中移除所选记录</translation>
    </message>
    <message>
        <source>The data and the fit</source>
        <translation>数据与拟合</translation>
    </message>
    <message>
        <source>Open records…</source>
        <translation>打开记录…</translation>
    </message>
    <message>
        <source>Tables of counts, single shots or an analogue signal</source>
        <translation>计数、单次结果或模拟信号的表格</translation>
    </message>
    <message>
        <source>Open a simulated sweep of a transmon</source>
        <translation>打开 transmon 的模拟扫描</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>图表显示的内容</translation>
    </message>
    <message>
        <source>Makes a sensor of this fit, with ranges that are wide enough for the next run</source>
        <translation>将此拟合转为传感器，其范围足够下次运行使用</translation>
    </message>
    <message>
        <source>Edit as a sensor</source>
        <translation>作为传感器编辑</translation>
    </message>
    <message>
        <source>Train for it</source>
        <translation>为其训练</translation>
    </message>
    <message>
        <source>Measure it</source>
        <translation>进行测量</translation>
    </message>
    <message>
        <source>The sensor %1</source>
        <translation>传感器 %1</translation>
    </message>
    <message>
        <source>Add to the model</source>
        <translation>加入模型</translation>
    </message>
    <message>
        <source>Fits again with this in the model.</source>
        <translation>将此项加入模型后重新拟合。</translation>
    </message>
    <message>
        <source>Back to the plain model</source>
        <translation>回到基本模型</translation>
    </message>
    <message>
        <source>Takes out what you have added.</source>
        <translation>移除您添加的内容。</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>正在拟合…</translation>
    </message>
    <message>
        <source>Drop a file here, or press Open records. Larmor finds the model.</source>
        <translation>将文件拖到此处，或按“打开记录”。Larmor 会找出模型。</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Document</name>
    <message>
        <source>A policy from your library</source>
        <translation>您的策略库中的策略</translation>
    </message>
    <message>
        <source>another environment has this name</source>
        <translation>已有环境使用此名称</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EngineForm</name>
    <message>
        <source>Exact grid</source>
        <translation>精确网格</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Particles, Metropolis</source>
        <translation>粒子，Metropolis</translation>
    </message>
    <message>
        <source>default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>How many particles; by default the environment&apos;s number.</source>
        <translation>粒子数；默认为环境中的数目。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>The same seed gives the same random numbers.</source>
        <translation>相同的种子产生相同的随机数。</translation>
    </message>
    <message>
        <source>Particles, as in the paper</source>
        <translation>粒子，同论文</translation>
    </message>
    <message>
        <source>The grid is exact and quicker. Particles are the paper&apos;s method, and are always used for formulas and for a frequency that drifts.</source>
        <translation>网格精确且更快。粒子是论文的方法，公式环境和频率漂移时总是使用粒子。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentGallery</name>
    <message>
        <source>Laboratory</source>
        <translation>实验室</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>论文</translation>
    </message>
    <message>
        <source>Benchmarks</source>
        <translation>基准问题</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>我的</translation>
    </message>
    <message>
        <source>Choose a sensor</source>
        <translation>选择传感器</translation>
    </message>
    <message>
        <source>Change any of them on the Sensor page to make it your own.</source>
        <translation>可在“传感器”页面修改其中任何一个，使其成为您自己的。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentPage</name>
    <message>
        <source>Not applied yet. %1</source>
        <translation>尚未应用。%1</translation>
    </message>
    <message>
        <source>Save environment</source>
        <translation>保存环境</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete this environment of your own; Undo brings it back</source>
        <translation>删除这个自己的环境；可用撤销恢复</translation>
    </message>
    <message>
        <source>As formulas</source>
        <translation>转为公式</translation>
    </message>
    <message>
        <source>Write this sensor as formulas, which you can then change freely</source>
        <translation>把此传感器写成公式，之后可随意修改</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>No limit is known for this environment.</source>
        <translation>此环境没有已知的下限。</translation>
    </message>
    <message>
        <source>The form has a change that is not applied. Mend or undo it first.</source>
        <translation>表单中有未生效的更改。请先改正或撤销。</translation>
    </message>
    <message>
        <source>The signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>The prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open an environment file</source>
        <translation>打开环境文件</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the environment as a file that larmor-cli reads too</source>
        <translation>将环境保存为 larmor-cli 也能读取的文件</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Undo the last change of the environment</source>
        <translation>撤销对环境的上一次更改</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Redo the change</source>
        <translation>重做该更改</translation>
    </message>
    <message>
        <source>The control over which the signal is drawn</source>
        <translation>绘制信号所沿的控制量</translation>
    </message>
    <message>
        <source>Open environment</source>
        <translation>打开环境</translation>
    </message>
    <message>
        <source>New sensor</source>
        <translation>新建传感器</translation>
    </message>
    <message>
        <source>Start from a short formula of your own</source>
        <translation>从您自己的简短公式开始</translation>
    </message>
    <message>
        <source>The plot&apos;s title says where the other controls rest; periodic ones are at 0.</source>
        <translation>图的标题给出其余控制量的取值；周期性的控制量为 0。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentSwitcher</name>
    <message>
        <source>The sensor and the budget that all pages work on</source>
        <translation>所有页面共用的传感器和预算</translation>
    </message>
    <message>
        <source>Gallery…</source>
        <translation>图库…</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Choose a sensor by its picture</source>
        <translation>按图选择传感器</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePage</name>
    <message>
        <source>Save record</source>
        <translation>保存记录</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Tick a heuristic, or draw a new truth.</source>
        <translation>请勾选启发式，或抽取新的真值。</translation>
    </message>
    <message>
        <source>%1, just resampled</source>
        <translation>%1，刚刚重采样</translation>
    </message>
    <message>
        <source>Zoom in as it narrows</source>
        <translation>随收窄自动放大</translation>
    </message>
    <message>
        <source>Hull and ellipses</source>
        <translation>凸包和椭圆</translation>
    </message>
    <message>
        <source>Draw a new truth</source>
        <translation>抽取新的真值</translation>
    </message>
    <message>
        <source>Start another episode with a truth from the prior</source>
        <translation>用取自先验的真值开始另一回合</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>到开头</translation>
    </message>
    <message>
        <source>One experiment back</source>
        <translation>后退一次实验</translation>
    </message>
    <message>
        <source>One experiment on</source>
        <translation>前进一次实验</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>到结尾</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>Experiments a second while playing (P plays and pauses)</source>
        <translation>播放时每秒的实验次数（P 键播放或暂停）</translation>
    </message>
    <message>
        <source>experiment %1 of %2</source>
        <translation>第 %1 次实验，共 %2 次</translation>
    </message>
    <message>
        <source>Do this experiment</source>
        <translation>执行此实验</translation>
    </message>
    <message>
        <source>Replaces the rest of the episode</source>
        <translation>将替换回合的剩余部分</translation>
    </message>
    <message>
        <source>Save the record…</source>
        <translation>保存记录…</translation>
    </message>
    <message>
        <source>Save the first heuristic&apos;s experiments as CSV</source>
        <translation>将第一个启发式的实验保存为 CSV</translation>
    </message>
    <message>
        <source>Keep the 95% region and the truth in view.</source>
        <translation>使 95% 区域和真值保持可见。</translation>
    </message>
    <message>
        <source>The region&apos;s convex hull, the ellipse around that, and the covariance ellipse.</source>
        <translation>区域的凸包、其外接椭圆以及协方差椭圆。</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Next experiment</source>
        <translation>下一次实验</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>without the controls that you set</source>
        <translation>不含你设定的控制量</translation>
    </message>
    <message>
        <source>At most %1 heuristics fit side by side. Untick one first.</source>
        <translation>最多并排显示 %1 个启发式。请先取消一个。</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>适用于 %1。</translation>
    </message>
    <message>
        <source>Posteriors</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Posteriors at the time %1</source>
        <translation>时间 %1 时的后验</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>期望收益</translation>
    </message>
    <message>
        <source>Choices and outcomes</source>
        <translation>选择与结果</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Not taken, since the episode is not ready yet.</source>
        <translation>未采用：回合尚未就绪。</translation>
    </message>
    <message>
        <source>Protocol %1, with %2 shots</source>
        <translation>协议 %1，重复 %2 次</translation>
    </message>
    <message>
        <source>Posterior: %1</source>
        <translation>后验：%1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePlayer</name>
    <message>
        <source>experiment %1 of %2</source>
        <translation>第 %1 次实验，共 %2 次</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Play or pause the episode</source>
        <translation>播放或暂停回合</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ExportDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>导出图</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Choose a file and write the figure</source>
        <translation>选择文件并写出图</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>上方</translation>
    </message>
    <message>
        <source>Beside</source>
        <translation>侧边</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>论文</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>PDF and SVG stay sharp at any size. CSV holds the numbers.</source>
        <translation>PDF 和 SVG 在任何尺寸下都清晰。CSV 保存数值。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>A journal&apos;s column is about 86 mm wide, and its page 178 mm.</source>
        <translation>期刊单栏约宽 86 mm，整页约 178 mm。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Of the whole figure, with its labels.</source>
        <translation>整幅图的尺寸，含标签。</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Dots per inch of a PNG.</source>
        <translation>PNG 的每英寸点数。</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>A PDF carries its font with it.</source>
        <translation>PDF 会内嵌字体。</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>As printed, if the figure is not scaled.</source>
        <translation>图不缩放时的印刷字号。</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Curves that you have hidden in the plot are left out.</source>
        <translation>在图中隐藏的曲线不会导出。</translation>
    </message>
    <message>
        <source>Reword this, or empty it to leave it out.</source>
        <translation>可改写，清空则不显示。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Name the environment</source>
        <translation>注明环境</translation>
    </message>
    <message>
        <source>Adds the environment&apos;s name to the title.</source>
        <translation>在标题中加上环境的名称。</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
</context>
<context>
    <name>larmor::ui::HeuristicList</name>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
</context>
<context>
    <name>larmor::ui::InstrumentForm</name>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>My program</source>
        <translation>我的程序</translation>
    </message>
    <message>
        <source>Typed by hand</source>
        <translation>手动输入</translation>
    </message>
    <message>
        <source>Follow a log</source>
        <translation>跟踪日志</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Poor readout</source>
        <translation>读出不佳</translation>
    </message>
    <message>
        <source>Stray outcomes</source>
        <translation>离群结果</translation>
    </message>
    <message>
        <source>The sensor jumps</source>
        <translation>传感器跳变</translation>
    </message>
    <message>
        <source>It breaks down</source>
        <translation>仪器失灵</translation>
    </message>
    <message>
        <source>Slow, to watch</source>
        <translation>慢速，便于观察</translation>
    </message>
    <message>
        <source>True rate</source>
        <translation>实际速率</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>最快</translation>
    </message>
    <message>
        <source>Write a script…</source>
        <translation>生成脚本…</translation>
    </message>
    <message>
        <source>Save a Python instrument for this sensor, with a function for you to fill in</source>
        <translation>为此传感器保存一个 Python 仪器，其中有一个函数待您填写</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Choose the log</source>
        <translation>选择日志</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Where the outcomes come from.</source>
        <translation>结果的来源。</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>The program that answers the calls. It runs only when you press Start or Resume.</source>
        <translation>应答调用的程序。仅在您按“开始”或“继续”时运行。</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Something that the model does not know of, to see what Larmor makes of it.</source>
        <translation>模型不知道的情况，用来看看 Larmor 如何应对。</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>How long the simulated calls take.</source>
        <translation>模拟调用所用的时间。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Each seed hides another truth.</source>
        <translation>每个种子隐藏一个不同的真值。</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>It chooses each next experiment.</source>
        <translation>由它选择每一次实验。</translation>
    </message>
    <message>
        <source>Each outcome is in this file before the next call, so that the run can be resumed.</source>
        <translation>每个结果都会在下一次调用前写入此文件，以便继续运行。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Write a script</source>
        <translation>生成脚本</translation>
    </message>
</context>
<context>
    <name>larmor::ui::JobBar</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stop this work</source>
        <translation>停止此工作</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1，剩余 %2</translation>
    </message>
</context>
<context>
    <name>larmor::ui::LibraryPanel</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>See how the policy was made</source>
        <translation>查看策略的生成方式</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Give the policy another name</source>
        <translation>为策略另取名称</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove the policy from the library</source>
        <translation>从库中移除该策略</translation>
    </message>
    <message>
        <source>Policy library</source>
        <translation>策略库</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Add a policy file to the library</source>
        <translation>将策略文件加入库中</translation>
    </message>
    <message>
        <source>Import policy</source>
        <translation>导入策略</translation>
    </message>
    <message>
        <source>Rename policy</source>
        <translation>重命名策略</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Write the policy to a file for the laboratory</source>
        <translation>将策略写入供实验室使用的文件</translation>
    </message>
    <message>
        <source>C header, with its own posterior…</source>
        <translation>C 头文件，自带后验…</translation>
    </message>
    <message>
        <source>Larmor policy file, for larmor-cli serve…</source>
        <translation>Larmor 策略文件，供 larmor-cli serve 使用…</translation>
    </message>
    <message>
        <source>Copy the export command</source>
        <translation>复制导出命令</translation>
    </message>
    <message>
        <source>Delete &apos;%1&apos;? This cannot be undone.</source>
        <translation>删除 &apos;%1&apos;？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Made by:
%1

Iteration %2, after %3. Layers: %4.

Environment:
%5</source>
        <translation>生成命令：
%1

第 %2 次迭代，用时 %3。各层：%4。

环境：
%5</translation>
    </message>
    <message>
        <source>Export policy</source>
        <translation>导出策略</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>%1, other settings</source>
        <translation>%1，设置不同</translation>
    </message>
    <message>
        <source>Table of states, for a sequencer…</source>
        <translation>状态表，用于时序控制器…</translation>
    </message>
    <message>
        <source>Compiling the table…</source>
        <translation>正在生成状态表…</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>guided</source>
        <translation>引导</translation>
    </message>
    <message>
        <source>fast</source>
        <translation>快速</translation>
    </message>
</context>
<context>
    <name>larmor::ui::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Episode</source>
        <translation>回合</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Copy as command</source>
        <translation>复制为命令</translation>
    </message>
    <message>
        <source>Copy the larmor-cli command that does what this page does</source>
        <translation>复制与此页作用相同的 larmor-cli 命令</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Copied; save the files that it names first: %1</source>
        <translation>已复制；请先保存其中提到的文件：%1</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>已复制：%1</translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation>保存工作区</translation>
    </message>
    <message>
        <source>Save the changes to this workspace?</source>
        <translation>保存对此工作区的更改吗？</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New workspace</source>
        <translation>新建工作区(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a workspace, environment, policy or record</source>
        <translation>打开工作区、环境、策略或记录</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save workspace</source>
        <translation>保存工作区(&amp;S)</translation>
    </message>
    <message>
        <source>Save workspace &amp;as…</source>
        <translation>工作区另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Copy as command</source>
        <translation>复制为命令(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes when Larmor next starts.</source>
        <translation>语言将在 Larmor 下次启动时更改。</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Larmor</source>
        <translation>关于 Larmor(&amp;A)</translation>
    </message>
    <message>
        <source>Larmor %1, a workbench for adaptive Bayesian quantum sensing.

The method builds on Fiderer, Schuff and Braun, PRX Quantum 2, 020303 (2021).

Free software under the GPL, version 3 or later. Policies and code that you export are yours.</source>
        <translation>Larmor %1，自适应贝叶斯量子传感工作台。

本方法基于 Fiderer、Schuff 和 Braun，PRX Quantum 2, 020303 (2021)。

本程序是遵循 GPL 第 3 版或更新版本的自由软件。您导出的策略和代码归您所有。

中文文本为机器翻译。</translation>
    </message>
    <message>
        <source>&amp;Undo change of environment</source>
        <translation>撤销环境更改(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo change of environment</source>
        <translation>重做环境更改(&amp;R)</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>No command does what this page does.</source>
        <translation>没有与此页功能对应的命令。</translation>
    </message>
    <message>
        <source>A training has not finished. Save the workspace, so that it can be resumed?</source>
        <translation>有训练尚未完成。是否保存工作区以便继续？</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>Several sensors</source>
        <translation>多个传感器</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>The Sensor page has changes that are neither applied nor saved.</source>
        <translation>“传感器”页面有尚未应用、也未保存的更改。</translation>
    </message>
    <message>
        <source>A measurement is under way. Stop it? It can be resumed from its log.</source>
        <translation>测量正在进行。要停止吗？之后可从其日志继续。</translation>
    </message>
    <message>
        <source>Show &amp;variances</source>
        <translation>显示方差(&amp;V)</translation>
    </message>
    <message>
        <source>Larmor did not close properly. Open the work that was not saved? An unfinished training or measurement can then be resumed.</source>
        <translation>Larmor 未正常关闭。是否打开未保存的工作？之后可以继续未完成的训练或测量。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Manual</name>
    <message>
        <source>Larmor&apos;s manual</source>
        <translation>Larmor 手册</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
</context>
<context>
    <name>larmor::ui::MeasurePage</name>
    <message>
        <source>Start</source>
        <comment>a measurement</comment>
        <translation>开始</translation>
    </message>
    <message>
        <source>Begin a new run</source>
        <translation>开始新的运行</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Wait after this call, and leave the instrument on</source>
        <translation>本次调用后等待，仪器保持开启</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>End the instrument&apos;s program; the run can be resumed</source>
        <translation>结束仪器程序；运行之后仍可继续</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Go on with this run, or with the one in the log</source>
        <translation>继续本次运行，或日志中的运行</translation>
    </message>
    <message>
        <source>Save the record…</source>
        <translation>保存记录…</translation>
    </message>
    <message>
        <source>Save the outcomes as CSV</source>
        <translation>将结果保存为 CSV</translation>
    </message>
    <message>
        <source>Type the command of your instrument, or press Write a script.</source>
        <translation>请输入仪器的命令，或按“生成脚本”。</translation>
    </message>
    <message>
        <source>Choose the log to follow.</source>
        <translation>请选择要跟踪的日志。</translation>
    </message>
    <message>
        <source>Discard the outcomes that you typed?</source>
        <translation>要丢弃您输入的结果吗？</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, but their controls now mean something else: only one of the two environments has units. Edit → Undo goes back.</source>
        <translation>你输入的结果已保留，但其控制量的含义变了：两个环境中只有一个带单位。可用“编辑 → 撤销”返回。</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, and read with the new environment.</source>
        <translation>已保留您输入的结果，并按新环境解读。</translation>
    </message>
    <message>
        <source>Not taken, since no experiment is proposed.</source>
        <translation>未接受，因为当前没有建议的实验。</translation>
    </message>
    <message>
        <source>Save record</source>
        <translation>保存记录</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Ready to measure %1</source>
        <translation>已准备好测量 %1</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>正在停止</translation>
    </message>
    <message>
        <source>All precisions are met</source>
        <translation>已达到全部精度</translation>
    </message>
    <message>
        <source>The budget is spent</source>
        <translation>预算已用完</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>正在检验模型</translation>
    </message>
    <message>
        <source>Ended with warnings</source>
        <translation>已结束，有警告</translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation>%1 次实验</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Press Start.</source>
        <translation>请按“开始”。</translation>
    </message>
    <message>
        <source>Show the hidden truth</source>
        <translation>显示隐藏的真值</translation>
    </message>
    <message>
        <source>The heuristic never sees it.</source>
        <translation>启发式始终看不到它。</translation>
    </message>
    <message>
        <source>Press Resume to go on with the run in the log.</source>
        <translation>按“继续”以接着运行日志中的测量。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Measurement</name>
    <message>
        <source>The outcomes belong to a protocol that this sensor lacks.</source>
        <translation>这些结果属于此传感器没有的协议。</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
</context>
<context>
    <name>larmor::ui::OutcomeForm</name>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>How many shots gave outcome 1, how many photons came, or the mean reading in SI units.</source>
        <translation>结果为 1 的次数、光子数，或以 SI 单位表示的平均读数。</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>录入</translation>
    </message>
    <message>
        <source>Take this outcome, and propose the next experiment</source>
        <translation>接受此结果，并建议下一次实验</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Forget the last outcome</source>
        <translation>丢弃上一个结果</translation>
    </message>
    <message>
        <source>Next experiment</source>
        <translation>下一次实验</translation>
    </message>
    <message>
        <source>Protocol %1, with %2 shots</source>
        <translation>协议 %1，重复 %2 次</translation>
    </message>
    <message>
        <source>Shots: %1</source>
        <translation>重复次数：%1</translation>
    </message>
    <message>
        <source>Type the outcome as a whole number.</source>
        <translation>请以整数输入结果。</translation>
    </message>
    <message>
        <source>Type the mean reading as a number.</source>
        <translation>请以数字输入平均读数。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::PanelsPage</name>
    <message>
        <source>Each gets a panel.</source>
        <translation>每个环境一幅子图。</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Each appears where it works, and a policy only where it was trained.</source>
        <translation>各启发式只在适用处出现，策略只在其训练环境中出现。</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations for each curve.</source>
        <translation>每条曲线的模拟估计次数。</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>绘制</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics in the ticked environments</source>
        <translation>在勾选的环境中评估勾选的启发式</translation>
    </message>
    <message>
        <source>Tick between 1 and %1 environments.</source>
        <translation>请勾选 1 到 %1 个环境。</translation>
    </message>
    <message>
        <source>None of the ticked heuristics works on %1.</source>
        <translation>勾选的启发式都不适用于 %1。</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>正在模拟</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Tick environments and heuristics, and press Draw.</source>
        <translation>请勾选环境和启发式，然后按“绘制”。</translation>
    </message>
    <message>
        <source>lower limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Error, from %1 episodes for each curve</source>
        <translation>误差，每条曲线 %1 个回合</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Plot</name>
    <message>
        <source>A plot. Plus and minus zoom, the arrow keys with Shift pan, 0 resets, and the menu key exports.</source>
        <translation>图表。加号和减号缩放，Shift 加方向键平移，0 复位，菜单键导出。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>复位视图</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>导出为 %1…</translation>
    </message>
    <message>
        <source>Logarithmic x axis</source>
        <translation>对数 x 轴</translation>
    </message>
    <message>
        <source>Logarithmic y axis</source>
        <translation>对数 y 轴</translation>
    </message>
    <message>
        <source>Maximise</source>
        <translation>最大化</translation>
    </message>
    <message>
        <source>Fill the page with this plot (Esc goes back)</source>
        <translation>让此图占满页面（Esc 返回）</translation>
    </message>
    <message>
        <source>Export a figure as PDF, SVG or PNG, or its numbers as CSV</source>
        <translation>把图导出为 PDF、SVG 或 PNG，或把数值导出为 CSV</translation>
    </message>
</context>
<context>
    <name>larmor::ui::RecordDialog</name>
    <message>
        <source>from the file</source>
        <translation>取自文件</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>How to read the record</source>
        <translation>如何读取记录</translation>
    </message>
    <message>
        <source>The start of the file</source>
        <translation>文件开头</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>The unit of the times, if the header has none.</source>
        <translation>表头未给出时的时间单位。</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Whether 1,250 is one and a quarter or more than a thousand.</source>
        <translation>1,250 表示一又四分之一还是一千多。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them.</source>
        <translation>没有对应列时每行的重复次数。</translation>
    </message>
    <message>
        <source>names from the list, the axis first</source>
        <translation>列表中的名称，坐标轴在前</translation>
    </message>
    <message>
        <source>from the file, or such as %1</source>
        <translation>取自文件，或例如 %1</translation>
    </message>
    <message>
        <source>the only one</source>
        <translation>唯一的一个</translation>
    </message>
    <message>
        <source>from the signal</source>
        <translation>根据信号</translation>
    </message>
    <message>
        <source>In the file: %1</source>
        <translation>文件中有：%1</translation>
    </message>
    <message>
        <source>Arrays</source>
        <translation>数组</translation>
    </message>
    <message>
        <source>The arrays that make the table, with commas between them.</source>
        <translation>构成表格的数组，以逗号分隔。</translation>
    </message>
    <message>
        <source>The role of each column, with commas between them.</source>
        <translation>各列的作用，以逗号分隔。</translation>
    </message>
    <message>
        <source>Qubit</source>
        <translation>量子比特</translation>
    </message>
    <message>
        <source>The qubit to read, if the file has several.</source>
        <translation>文件含多个量子比特时要读取的那个。</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>The first and last value of an even sweep that the file lacks.</source>
        <translation>文件中缺少的等间隔扫描的首末值。</translation>
    </message>
    <message>
        <source>Calibration rows</source>
        <translation>校准行</translation>
    </message>
    <message>
        <source>How many rows at the end are not part of the sweep.</source>
        <translation>末尾有多少行不属于扫描。</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>The sensor&apos;s protocol that this record has measured.</source>
        <translation>此记录测量时所用的传感器协议。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ReportButton</name>
    <message>
        <source>Save a report</source>
        <translation>保存报告</translation>
    </message>
    <message>
        <source>The values, the figures, the warnings and what is needed to repeat it, as one file</source>
        <translation>将数值、图、警告及复现所需的内容存为一个文件</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ResultsModel</name>
    <message>
        <source>significant</source>
        <translation>显著</translation>
    </message>
    <message>
        <source>within noise</source>
        <translation>噪声范围内</translation>
    </message>
    <message>
        <source>best</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Select a row to see its times and its distribution.</source>
        <translation>选择一行以查看其时间和分布。</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Far below the mean if a few episodes go badly.</source>
        <translation>若少数回合很差，则远低于均值。</translation>
    </message>
    <message>
        <source>True error</source>
        <translation>真实误差</translation>
    </message>
    <message>
        <source>× limit</source>
        <translation>× 下限</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>决策耗时</translation>
    </message>
    <message>
        <source>The computing time for choosing one experiment.</source>
        <translation>选择一次实验所需的计算时间。</translation>
    </message>
    <message>
        <source>Gap to best</source>
        <translation>与最优之差</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic.</source>
        <translation>每个启发式模拟的估计次数。</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>The share of episodes whose 95% region holds the truth.</source>
        <translation>95% 区域包含真值的回合所占比例。</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>尚无定论</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>目前%1</translation>
    </message>
    <message>
        <source>What the posterior claims at the end, from its variance averaged over the episodes. The variances of several targets add up.</source>
        <translation>后验在结束时自称的误差，由其方差对各回合平均得到。多个目标量的方差相加。</translation>
    </message>
    <message>
        <source>The same from the distance to the truth. Both agree if the posterior is right.</source>
        <translation>同一量，但由与真值的距离得到。若后验正确，二者一致。</translation>
    </message>
    <message>
        <source>Over the tightest lower limit. Where the posterior is not exact, the true error counts.</source>
        <translation>与最紧下限之比。后验不精确时，以真实误差为准。</translation>
    </message>
    <message>
        <source>Significant if the paired difference is above three standard errors, with outliers capped. Undecided if a few episodes make the difference.</source>
        <translation>对离群值截尾后，配对差值超过三倍标准误差即为显著。若差异来自少数几个回合，则尚无定论。</translation>
    </message>
    <message>
        <source>Time to goal</source>
        <translation>达标用时</translation>
    </message>
    <message>
        <source>The mean time until all precisions are met, or the budget is spent.</source>
        <translation>达到全部精度或用完预算所需的平均时间。</translation>
    </message>
    <message>
        <source>Goal met</source>
        <translation>达标</translation>
    </message>
    <message>
        <source>The share of episodes that meet all precisions within the budget.</source>
        <translation>在预算内达到全部精度的回合占比。</translation>
    </message>
    <message>
        <source>The root mean square error of this target at the end.</source>
        <translation>该目标在结束时的均方根误差。</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两者</translation>
    </message>
</context>
<context>
    <name>larmor::ui::RunPanel</name>
    <message>
        <source>The data and the fit</source>
        <translation>数据与拟合</translation>
    </message>
    <message>
        <source>The error of each target</source>
        <translation>各目标量的误差</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>图表显示的内容</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>轨迹</translation>
    </message>
    <message>
        <source>Latest outcomes</source>
        <translation>最新结果</translation>
    </message>
    <message>
        <source>Waiting for outcomes…</source>
        <translation>正在等待结果…</translation>
    </message>
    <message>
        <source>Measuring %1, overhead %2, computing %3</source>
        <translation>测量 %1，额外开销 %2，计算 %3</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ScanPage</name>
    <message>
        <source>Sensor and belief</source>
        <translation>传感器与假设</translation>
    </message>
    <message>
        <source>True sensor only</source>
        <translation>仅真实传感器</translation>
    </message>
    <message>
        <source>Keep as they are</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Retrain at each point</source>
        <translation>在每个点重新训练</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics at each point</source>
        <translation>在每个点评估勾选的启发式</translation>
    </message>
    <message>
        <source>Error at the end of the budget</source>
        <translation>预算用完时的误差</translation>
    </message>
    <message>
        <source>How often the 95% region holds the truth</source>
        <translation>95% 区域包含真值的频率</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>改变</translation>
    </message>
    <message>
        <source>If only the true sensor changes, the heuristics and the posterior still assume the open environment.</source>
        <translation>若只改变真实传感器，启发式和后验仍假定当前打开的环境。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>What runs along the axis.</source>
        <translation>沿坐标轴变化的量。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>The first value, with its unit if it has one.</source>
        <translation>第一个值，如有单位请一并写出。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>The last value, with its unit if it has one.</source>
        <translation>最后一个值，如有单位请一并写出。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>In equal steps, or in equal ratios over a wide range.</source>
        <translation>等间隔；范围很宽时为等比。</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic at each point.</source>
        <translation>每个启发式在每个点的模拟估计次数。</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Whether each ticked policy serves all points, or is trained further for each.</source>
        <translation>勾选的策略是用于所有点，还是为每个点继续训练。</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>For each policy at each point.</source>
        <translation>每个策略在每个点。</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Tick at least one heuristic.</source>
        <translation>请至少勾选一个启发式。</translation>
    </message>
    <message>
        <source>⚠ Trained on other settings than these: %1</source>
        <translation>⚠ 在其他设置下训练：%1</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>正在扫描</translation>
    </message>
    <message>
        <source>%1, as it claims</source>
        <translation>%1，自称的</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Choose a setting and its range, and press Scan.</source>
        <translation>请选择设置及其范围，然后按“扫描”。</translation>
    </message>
    <message>
        <source>%1, in truth</source>
        <translation>%1，真实的</translation>
    </message>
    <message>
        <source>Error at the end of the budget, %1 episodes each</source>
        <translation>预算用完时的误差，各 %1 个回合</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>覆盖率（%）</translation>
    </message>
</context>
<context>
    <name>larmor::ui::SettingField</name>
    <message>
        <source>Unit of %1</source>
        <translation>%1 的单位</translation>
    </message>
    <message>
        <source>The unit of this number. Choosing another leaves the number as it is.</source>
        <translation>此数的单位。改选单位时数值不变。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::SettingsForm</name>
    <message>
        <source>Numbers have units</source>
        <translation>数值带单位</translation>
    </message>
    <message>
        <source>Switch between plain numbers and units. The problem stays the same: a plain time of 1 is 1 µs, and a plain frequency of 1 is 1 rad/µs.</source>
        <translation>在纯数和带单位之间切换。问题不变：纯数时间 1 即 1 µs，纯数频率 1 即 1 rad/µs。</translation>
    </message>
    <message>
        <source>Add a parameter: something unknown</source>
        <translation>添加参数：未知的量</translation>
    </message>
    <message>
        <source>Add a control: something that is set for each experiment</source>
        <translation>添加控制量：每次实验设定的量</translation>
    </message>
    <message>
        <source>Add a known quantity</source>
        <translation>添加已知量</translation>
    </message>
    <message>
        <source>Add a named part of a formula</source>
        <translation>添加公式中有名称的部分</translation>
    </message>
    <message>
        <source>+ Add</source>
        <translation>+ 添加</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>A new name reaches all formulas.</source>
        <translation>新名称会应用到所有公式。</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>Not renamed: %1</source>
        <translation>未重命名：%1</translation>
    </message>
    <message>
        <source>Add a protocol: a kind of experiment, such as a pulse sequence</source>
        <translation>添加协议：一类实验，如脉冲序列</translation>
    </message>
    <message>
        <source>Add a target: a parameter or a formula, with the precision that you want</source>
        <translation>添加目标量：参数或公式，以及所需的精度</translation>
    </message>
    <message>
        <source>More about %1</source>
        <translation>%1 的更多设置</translation>
    </message>
</context>
<context>
    <name>larmor::ui::StartPage</name>
    <message>
        <source>What is unknown, what you can set, and what you can spend.</source>
        <translation>未知的量、可设定的量和可用的预算。</translation>
    </message>
    <message>
        <source>Many runs: the error, lower is better</source>
        <translation>多次运行：误差，越低越好</translation>
    </message>
    <message>
        <source>Open my data</source>
        <translation>打开我的数据</translation>
    </message>
    <message>
        <source>Fit a sweep, and see how much sooner an adaptive run would be done.</source>
        <translation>拟合一次扫描，看看自适应运行能提前多少完成。</translation>
    </message>
    <message>
        <source>Describe a sensor</source>
        <translation>描述传感器</translation>
    </message>
    <message>
        <source>Watch an example</source>
        <translation>观看示例</translation>
    </message>
    <message>
        <source>One simulated run, experiment by experiment.</source>
        <translation>一次模拟运行，逐个实验展示。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainPage</name>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Train a policy for this environment; it waits if another training is running</source>
        <translation>为此环境训练策略；若已有训练在运行则排队</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>KL divergence</source>
        <translation>KL 散度</translation>
    </message>
    <message>
        <source>How far each TRPO iteration moves the policy.</source>
        <translation>每次 TRPO 迭代使策略移动的幅度。</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>熵</translation>
    </message>
    <message>
        <source>How widely the method still explores.</source>
        <translation>方法仍在探索的广度。</translation>
    </message>
    <message>
        <source>Explained variance</source>
        <translation>解释方差</translation>
    </message>
    <message>
        <source>How well TRPO predicts the final risk; 1 is perfect.</source>
        <translation>TRPO 对最终风险的预测程度；1 为完美。</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>图表显示的内容</translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation>训练任务</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>stopping</source>
        <translation>正在停止</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Add to the queue</source>
        <translation>加入队列</translation>
    </message>
    <message>
        <source>Press Train to see a network learn.</source>
        <translation>按“训练”即可看到网络学习。</translation>
    </message>
    <message>
        <source>Training time (s)</source>
        <translation>训练时间 (s)</translation>
    </message>
    <message>
        <source>Go on with the selected training from where it ended</source>
        <translation>从结束处继续所选训练</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Forget the selected training and its curve; its policy stays in the library</source>
        <translation>丢弃所选训练及其曲线；其策略仍留在库中</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>End the training and put its best policy into the library; it can be resumed</source>
        <translation>结束训练并把最佳策略放入库中；之后可继续</translation>
    </message>
    <message>
        <source>Remove this training? Its curve is lost, and it cannot be resumed.</source>
        <translation>移除此训练？其曲线将丢失，且无法继续。</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>已中断</translation>
    </message>
    <message>
        <source>A training was interrupted. Press Resume to go on with it.</source>
        <translation>有训练被中断。按“继续”可接着进行。</translation>
    </message>
    <message>
        <source>imitation</source>
        <translation>模仿</translation>
    </message>
    <message>
        <source>reinforcement</source>
        <translation>强化学习</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>The final error on episodes that training does not learn from.</source>
        <translation>在不用于训练的回合上的最终误差。</translation>
    </message>
    <message>
        <source>Imitation loss</source>
        <translation>模仿损失</translation>
    </message>
    <message>
        <source>How far the network&apos;s choices are from its teacher&apos;s.</source>
        <translation>网络的选择与其教师的选择相差多远。</translation>
    </message>
    <message>
        <source>The errors to beat. Press Train.</source>
        <translation>需要超越的误差。请按“训练”。</translation>
    </message>
    <message>
        <source>Time to goal</source>
        <translation>达标用时</translation>
    </message>
    <message>
        <source>end of imitation</source>
        <translation>模仿结束</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingForm</name>
    <message>
        <source>Cross-entropy</source>
        <translation>交叉熵</translation>
    </message>
    <message>
        <source>Fast (exportable)</source>
        <translation>快速（可导出）</translation>
    </message>
    <message>
        <source>Guided (lowest risk)</source>
        <translation>引导（风险最低）</translation>
    </message>
    <message>
        <source>The paper&apos;s</source>
        <translation>论文方案</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Time budget</source>
        <translation>时间预算</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Larmor&apos;s features, outputs and reward, or the paper&apos;s, which need hours.</source>
        <translation>Larmor 的特征、输出和奖励，或论文中的（需要数小时）。</translation>
    </message>
    <message>
        <source>Imitate first</source>
        <translation>先模仿</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>起始策略</translation>
    </message>
    <message>
        <source>A policy from the library whose network is trained further.</source>
        <translation>库中的策略，其网络将被继续训练。</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>End each run after this many iterations, even if time is left.</source>
        <translation>即使还有时间，每轮也在这么多次迭代后结束。</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>轮次</translation>
    </message>
    <message>
        <source>Independent runs that share the time budget; the best is kept.</source>
        <translation>共用时间预算的独立轮次；保留最优者。</translation>
    </message>
    <message>
        <source>Adaptive variance</source>
        <translation>自适应方差</translation>
    </message>
    <message>
        <source>Let the paper&apos;s cross-entropy method adapt its variance.</source>
        <translation>让论文的交叉熵方法自适应其方差。</translation>
    </message>
    <message>
        <source>Warm-up</source>
        <translation>预热</translation>
    </message>
    <message>
        <source>Experiments that a conventional heuristic picks before the network takes over.</source>
        <translation>网络接管前由常规启发式选择的实验次数。</translation>
    </message>
    <message>
        <source>Warm-up with</source>
        <translation>预热方法</translation>
    </message>
    <message>
        <source>The heuristic of the warm-up.</source>
        <translation>预热所用的启发式。</translation>
    </message>
    <message>
        <source>as the recipe says</source>
        <translation>按方案</translation>
    </message>
    <message>
        <source>while it gains</source>
        <translation>直到不再改进</translation>
    </message>
    <message>
        <source>A minute is enough for most sensors; more gains a few percent. With 0, training ends when the risk has stopped falling.</source>
        <translation>对大多数传感器一分钟已足够；更久只能提升几个百分点。设为 0 时，风险不再下降即结束训练。</translation>
    </message>
    <message>
        <source>TRPO follows the gradient of the risk. The cross-entropy method tries random networks and keeps the best.</source>
        <translation>TRPO 沿风险的梯度前进。交叉熵方法尝试随机网络并保留最优者。</translation>
    </message>
    <message>
        <source>A fast policy decides in microseconds and can run on a controller. A guided one weighs more designs, and runs in Larmor.</source>
        <translation>快速策略在微秒内决策，可在控制器上运行。引导策略会权衡更多实验设置，在 Larmor 中运行。</translation>
    </message>
    <message>
        <source>A heuristic that the network copies before reinforcement starts.</source>
        <translation>强化学习开始前网络先模仿的启发式。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingQueue</name>
    <message>
        <source>Iteration %1</source>
        <translation>第 %1 次迭代</translation>
    </message>
    <message>
        <source>Imitating</source>
        <translation>模仿中</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ValueFields</name>
    <message>
        <source>The true value. Leave it empty for one from the prior.</source>
        <translation>真值。留空则从先验抽取。</translation>
    </message>
    <message>
        <source>Overrides the first heuristic&apos;s choice. Leave it empty to follow that.</source>
        <translation>覆盖第一个启发式的选择。留空则沿用其选择。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ValueTable</name>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Off by</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>not determined</source>
        <translation>无法确定</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ViewForm</name>
    <message>
        <source>How the posteriors are arranged</source>
        <translation>后验的排列方式</translation>
    </message>
    <message>
        <source>The parameter along the horizontal axis</source>
        <translation>横轴上的参数</translation>
    </message>
    <message>
        <source>A second parameter, along the vertical axis</source>
        <translation>纵轴上的第二个参数</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排比较</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Corner plot</source>
        <translation>角图</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>单独</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>与 %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Workbench for adaptive Bayesian quantum sensing</source>
        <translation>自适应贝叶斯量子传感工作台</translation>
    </message>
    <message>
        <source>Workspaces, environments, policies or records to open</source>
        <translation>要打开的工作区、环境、策略或记录</translation>
    </message>
    <message>
        <source>There is no display. larmor-cli works without one.</source>
        <translation>没有显示设备。larmor-cli 无需显示设备即可使用。</translation>
    </message>
    <message>
        <source>Qt lacks its plugin for Wayland. Install the package qt6-wayland.</source>
        <translation>Qt 缺少 Wayland 插件。请安装软件包 qt6-wayland。</translation>
    </message>
</context>
</TS>
